// xterm.js, filling the window, with the keys as the app expects them.
"use strict";

const LARGEST_FONT = 17;
const SMALLEST_FONT = 8;
const LEAST_COLUMNS = 80;
const LEAST_ROWS = 24;
// With Ctrl these stay the browser's: its address bar, new window, reload, tabs, and paste.
const KEPT_BY_BROWSERS = "LNRTWV";
const TOUCH_KEYS = {
  Esc: "\x1b",
  Tab: "\t",
  "←": "\x1b[D",
  "↑": "\x1b[A",
  "↓": "\x1b[B",
  "→": "\x1b[C",
  Enter: "\r",
};

let terminal;

function openTerminal(send) {
  terminal = new Terminal({
    fontFamily: '"DejaVu Sans Mono", "Cascadia Mono", Consolas, Menlo, monospace',
    fontSize: LARGEST_FONT,
    scrollback: 0,
    theme: { background: "#121212" },
  });
  const fitter = new FitAddon.FitAddon();
  const element = document.getElementById("terminal");
  terminal.loadAddon(fitter);
  terminal.open(element);
  fit(fitter);
  new ResizeObserver(() => fit(fitter)).observe(element);
  // On an iPad the keyboard covers the page, and does not resize it.
  visualViewport.addEventListener("resize", () => {
    document.body.style.height = `${visualViewport.height * visualViewport.scale}px`;
  });

  const type = (text) => send("typed", { text });
  terminal.onData(type);
  terminal.onResize(({ cols, rows }) => send("resized", { columns: cols, rows }));
  terminal.attachCustomKeyEventHandler((event) => isLeftToXterm(event, type));
  element.addEventListener("contextmenu", (event) => event.shiftKey || event.preventDefault());
  addTouchKeys(type);
}

// The largest font with which the app's 80 × 24 still fits.
function fit(fitter) {
  for (let size = LARGEST_FONT; size >= SMALLEST_FONT; size--) {
    terminal.options.fontSize = size;
    const room = fitter.proposeDimensions();
    if (!room || (room.cols >= LEAST_COLUMNS && room.rows >= LEAST_ROWS)) break;
  }
  fitter.fit();
}

// Ctrl and Alt with a letter both give the app's Ctrl key, on any layout.
function isLeftToXterm(event, type) {
  const letter = letterOf(event);
  const isAltGr = event.ctrlKey && event.altKey;
  const isChord = event.ctrlKey || event.altKey || (event.metaKey && letter === "C");
  if (!letter || !isChord || isAltGr) return true;
  if (event.ctrlKey && (KEPT_BY_BROWSERS.includes(letter) || event.shiftKey)) return false;
  event.preventDefault();
  if (event.type === "keydown") type(String.fromCharCode(letter.charCodeAt(0) - 64));
  return false;
}

function letterOf(event) {
  if (/^[a-z]$/i.test(event.key)) return event.key.toUpperCase();
  return /^Key[A-Z]$/.test(event.code) ? event.code[3] : "";
}

function addTouchKeys(type) {
  const keyboard = button("⌨", () => {
    terminal.blur(); // a keyboard that was put away comes up only for a new focus
    terminal.focus();
  });
  keyboard.setAttribute("aria-label", say("keyboard"));
  const keys = Object.entries(TOUCH_KEYS).map(([label, text]) => button(label, () => type(text)));
  const row = document.getElementById("keys");
  row.append(...keys, keyboard);
  row.onmousedown = (event) => event.preventDefault(); // the focus stays where it is
}
