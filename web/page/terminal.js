// Sets up xterm.js to fill the window, and translates key presses for the app.
"use strict";

const MAX_FONT_SIZE = 17;
const MIN_FONT_SIZE = 8;
const MIN_READABLE_FONT_SIZE = 12;
const USUAL_COLUMNS = 80;
const MIN_COLUMNS = 40;
const MIN_ROWS = 24;
// The browser handles Ctrl with these: address bar, new window, reload, tabs, and paste.
const RESERVED_BY_BROWSERS = "LNRTWV";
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
    fontSize: MAX_FONT_SIZE,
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
  addTouchKeys(sendInput);
}

// A phone gets the app's narrow layout, rather than 80 columns of tiny letters.
function fitFontSize(fitAddon) {
  if (!shrinkFontToFit(fitAddon, USUAL_COLUMNS, MIN_READABLE_FONT_SIZE)) {
    shrinkFontToFit(fitAddon, MIN_COLUMNS, MIN_FONT_SIZE);
  }
  fitAddon.fit();
}

// Picks the largest font size at which the columns fit. Returns false if there is none.
function shrinkFontToFit(fitAddon, columns, smallestSize) {
  for (let size = MAX_FONT_SIZE; size >= smallestSize; size--) {
    terminal.options.fontSize = size;
    const available = fitAddon.proposeDimensions();
    if (!available || (available.cols >= columns && available.rows >= MIN_ROWS)) return true;
  }
  return false;
}

// Sends Ctrl+letter to the app on any keyboard layout, and Alt+L in place of the browser's Ctrl+L.
// Returns true if xterm.js should handle the event itself.
function handleShortcut(event, sendInput) {
  const letter = latinLetter(event);
  const isAltGr = event.ctrlKey && event.altKey;
  const hasModifier =
    event.ctrlKey || (event.altKey && letter === "L") || (event.metaKey && letter === "C");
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

function addTouchKeys(sendInput) {
  const keyboard = createButton("⌨", () => {
    terminal.blur(); // a dismissed on-screen keyboard reappears only on a new focus
    terminal.focus();
  });
  keyboard.setAttribute("aria-label", translate("keyboard"));
  const keys = Object.entries(TOUCH_KEYS).map(([label, text]) =>
    createButton(label, () => sendInput(text)),
  );
  const row = document.getElementById("keys");
  row.append(...keys, keyboard);
  row.onmousedown = (event) => event.preventDefault(); // the focus stays where it is
}
