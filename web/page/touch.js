// The keys and the swipes of a touch screen. Numbers have a keypad of their own, since some
// keyboards of phones lose or double the digits that they send to a terminal.
"use strict";

const MOVING_KEYS = { Esc: "\x1b", "←": "\x1b[D", "↑": "\x1b[A", "↓": "\x1b[B", "→": "\x1b[C", Space: " ", Enter: "\r" };
const NUMBER_KEYS = [..."12345⌫67890,"];
const ROWS_PER_WHEEL_STEP = 2;
const IS_TOUCH_SCREEN = matchMedia("(pointer: coarse)").matches;

function addTouchKeys(send) {
  const key = (label, text) => createButton(label, () => send("typed", { text }));
  const numbers = NUMBER_KEYS.map((label) => key(label, label === "⌫" ? "\x7f" : label));
  document.getElementById("numbers").append(...numbers);
  const moves = Object.entries(MOVING_KEYS).map(([label, text]) => key(label, text));
  moves.at(-2).id = "space";
  document.getElementById("moves").append(...moves);
  for (const row of document.querySelectorAll("#keys div")) {
    row.addEventListener("mousedown", (event) => event.preventDefault()); // the focus stays where it is
  }
  const menu = document.getElementById("commands");
  menu.onchange = () => {
    send("command", { id: menu.value });
    menu.value = "";
  };
  if (IS_TOUCH_SCREEN) terminal.textarea.inputMode = "none";
}

let shownKeys = "";

function showTouchKeys({ typing, buttons, commands, choices, selected }, send) {
  const keys = JSON.stringify([typing, buttons, commands, choices, selected]);
  if (!IS_TOUCH_SCREEN || keys === shownKeys) return;
  shownKeys = keys;
  showChoices(choices, selected, send);
  document.getElementById("space").textContent = translate("space");
  document.getElementById("numbers").hidden = typing !== "number";
  const button = ([id, word]) => createButton(word, () => send("command", { id }));
  const row = Object.entries(buttons).map(button);
  if (typing === "text") row.unshift(createButton(translate("keyboard"), raiseKeyboard));
  document.getElementById("buttons").replaceChildren(...row);
  const options = Object.entries(commands).map(([id, name]) => new Option(name, id));
  const menu = document.getElementById("commands");
  menu.replaceChildren(new Option(`☰ ${translate("menu")}`, ""), ...options);
  menu.ariaLabel = translate("menu");
  menu.hidden = options.length === 0;
  const inputMode = typing === "text" ? "text" : "none";
  if (terminal.textarea.inputMode !== inputMode) {
    terminal.textarea.inputMode = inputMode;
    raiseKeyboard();
  }
}

function showChoices(labels, selected, send) {
  const list = document.getElementById("choices");
  const buttons = labels.map((label, index) => createButton(label, () => send("choice", { index, label })));
  list.replaceChildren(...buttons);
  list.hidden = buttons.length === 0;
  buttons[selected]?.setAttribute("aria-current", "true");
  buttons[selected]?.scrollIntoView({ block: "nearest" });
}

// The system's keyboard comes, or goes, only with a new focus.
function raiseKeyboard() {
  terminal.blur();
  terminal.focus();
}

// A swipe stands for the mouse's wheel. A pinch, and moving a zoomed page, stay the browser's.
function watchSwipes(element, send) {
  let startY = 0;
  const onTouch = (event) => {
    event.stopPropagation(); // xterm.js would keep the browser from zooming
    if (event.touches.length !== 1) return;
    const y = event.touches[0].clientY;
    const rowHeight = element.clientHeight / terminal.rows;
    const steps = Math.trunc((y - startY) / (ROWS_PER_WHEEL_STEP * rowHeight));
    if (event.type === "touchmove" && steps && visualViewport.scale <= 1.01) {
      const middle = `${Math.ceil(terminal.cols / 2)};${Math.ceil(terminal.rows / 2)}`;
      const wheel = `\x1b[<${steps > 0 ? 64 : 65};${middle}M`;
      send("typed", { text: wheel.repeat(Math.abs(steps)) });
    }
    if (event.type === "touchstart" || steps) startY = y;
  };
  for (const type of ["touchstart", "touchmove", "touchend"]) {
    element.addEventListener(type, onTouch, { capture: true, passive: true });
  }
}
