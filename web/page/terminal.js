// Sets up xterm.js to fill the window, and translates key presses for the app.
"use strict";

const FONT_SIZE = IS_TOUCH_SCREEN ? 15 : 17;
const MIN_FONT_SIZE = 8;
const MIN_COLUMNS = 40;
const MIN_ROWS = 10;
const MIN_CONTRAST = 4.5;
const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);
// The browser handles Ctrl with these: address bar, new window, reload, tabs, and paste. On a Mac
// it uses Cmd, and Option with a letter is typing.
const RESERVED_BY_BROWSERS = IS_MAC ? "" : "LNRTWV";
const MODIFIER = IS_MAC ? "Ctrl" : "Alt"; // for the app's Ctrl+L

let terminal;

function openTerminal(send) {
  terminal = new Terminal({
    fontFamily: '"DejaVu Sans Mono", "Cascadia Mono", Consolas, Menlo, monospace',
    fontSize: FONT_SIZE,
    minimumContrastRatio: MIN_CONTRAST,
    scrollback: 0,
    theme: { background: "#121212" },
  });
  const fitAddon = new FitAddon.FitAddon();
  const element = document.getElementById("terminal");
  terminal.loadAddon(fitAddon);
  terminal.open(element);
  fitFontSize(fitAddon);
  new ResizeObserver(() => fitFontSize(fitAddon)).observe(element);
  // On an iPad the keyboard covers the page, and does not resize it.
  visualViewport.addEventListener("resize", () => {
    document.body.style.height = `${visualViewport.height * visualViewport.scale}px`;
  });

  const sendInput = (text) => send("typed", { text });
  terminal.onData(sendInput);
  terminal.onResize(({ cols, rows }) => send("resized", { columns: cols, rows }));
  terminal.attachCustomKeyEventHandler((event) => handleShortcut(event, sendInput));
  element.addEventListener("contextmenu", (event) => event.shiftKey || event.preventDefault());
  addTouchKeys(send);
  watchSwipes(element, send);
}

// The font shrinks only where the narrow layout would not fit, so the browser's zoom enlarges it.
function fitFontSize(fitAddon) {
  for (let size = FONT_SIZE; size >= MIN_FONT_SIZE; size--) {
    terminal.options.fontSize = size;
    const available = fitAddon.proposeDimensions();
    if (!available || (available.cols >= MIN_COLUMNS && available.rows >= MIN_ROWS)) break;
  }
  fitAddon.fit();
}

// Sends Ctrl+letter to the app on any keyboard layout, and Alt+L in place of the browser's Ctrl+L.
// Returns true if xterm.js should handle the event itself.
function handleShortcut(event, sendInput) {
  const letter = latinLetter(event);
  const isAltGr = event.ctrlKey && event.altKey;
  const isAltL = event.altKey && letter === "L" && !IS_MAC;
  const hasModifier = event.ctrlKey || isAltL || (event.metaKey && letter === "C");
  if (!letter || !hasModifier || isAltGr) return true;
  if (event.ctrlKey && (RESERVED_BY_BROWSERS.includes(letter) || event.shiftKey)) return false;
  event.preventDefault();
  if (event.type === "keydown") sendInput(String.fromCharCode(letter.charCodeAt(0) - 64));
  return false;
}

function latinLetter(event) {
  if (/^[a-z]$/i.test(event.key)) return event.key.toUpperCase();
  return /^Key[A-Z]$/.test(event.code) ? event.code[3] : "";
}
