// What the page's scripts take from xterm.js and from index.html.
declare const Terminal: any;
declare const FitAddon: any;

interface Document {
  getElementById(id: "commands"): HTMLSelectElement;
  getElementById(id: "picker"): HTMLInputElement;
  getElementById(id: "progress"): HTMLProgressElement;
  getElementById(id: "slides"): HTMLIFrameElement;
}
