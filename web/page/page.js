// Starts Python in a worker, and passes messages between it and the page.
"use strict";

function showCover(text, reason = "") {
  document.getElementById("cover").hidden = false;
  document.getElementById("status").textContent = text;
  document.getElementById("reason").textContent = reason;
}

let hasFailed = false;

function fail(messageKey, reason) {
  if (!hasFailed) showCover(translate(messageKey), reason);
  hasFailed = true;
  document.getElementById("progress").hidden = true;
}

function showProgress(share) {
  if (hasFailed) return;
  const bar = document.getElementById("progress");
  if (share < 1) {
    if (share) bar.value = share; // until then the bar moves to and fro
    showCover(translate("loading").replace("{percent}", Math.floor(100 * share)));
  } else {
    bar.removeAttribute("value"); // makes the bar indeterminate
    showCover(translate("starting"));
  }
}

// Resolves once they are in view, so that the large downloads do not hold them up.
function showSlides() {
  const slides = document.getElementById("slides");
  slides.hidden = false;
  slides.title = translate("slides");
  slides.src = `slides-${currentLanguage()}.html`;
  return new Promise((resolve) => {
    slides.onload = () => resolve(slides.focus());
    setTimeout(resolve, 2000);
  });
}

function stepOnSlides() {
  return document.getElementById("slides").contentDocument?.body?.dataset.step;
}

// The slides are the article's, so they are not for a link, or for a student who has work here.
function isNewcomer() {
  const hasLink = /(?:^#|&)(?!lang=)\w/.test(location.hash);
  return !hasLink && !Object.keys(readAllStored()).some((name) => name.startsWith("work"));
}

// A visitor who has begun to step through the slides is not interrupted.
function offerApp(send, firstLink) {
  const open = () => {
    const step = stepOnSlides();
    if (currentLink().text !== firstLink.text) send("link", currentLink());
    else if (step) send("link", { text: `step=${step}&file=article` });
    showApp(send);
  };
  if (!stepOnSlides()) return open();
  document.getElementById("progress").hidden = true;
  document.getElementById("status").replaceChildren(createButton(translate("openAppAtStep"), open));
}

let showState = (_state) => {};
let lastState;

function showApp(send) {
  document.getElementById("cover").hidden = true;
  document.getElementById("app").inert = false;
  terminal.focus();
  send("resized", { columns: terminal.cols, rows: terminal.rows });
  showState = (state) => {
    document.title = state.title;
    document.documentElement.lang = state.language;
    const spoken = document.getElementById("spoken");
    if (spoken.textContent !== state.spoken) spoken.textContent = state.spoken;
    showTouchKeys(state, send);
    showAddress(state);
  };
  if (lastState) showState({ ...lastState, isNewPlace: false });
  followLinks(send);
  watchForFiles(send);
}

// Some computers' own web server sends scripts as plain text, which a worker refuses to run.
async function failToStart(reason) {
  const response = await fetch("worker.js").catch(() => null);
  const type = response?.ok && response.headers.get("Content-Type");
  if (type && !type.includes("javascript")) fail("wrongType", `worker.js: ${type}`);
  else fail("cannotStart", reason);
}

async function start() {
  showProgress(0);
  if (isNewcomer()) await showSlides();
  const worker = new Worker("worker.js", { type: "module" });
  const send = (kind, fields) => worker.postMessage(JSON.stringify({ kind, ...fields }));
  const content = fetchTeacherFiles();
  const link = currentLink();
  const onReady = async () => {
    offerApp(send, link);
    await keepForOffline(Object.keys(await content)).catch(() => {}); // it is tried at each visit
  };
  const listeners = {
    progress: ({ share }) => showProgress(share),
    screen: ({ text }) => terminal.write(text),
    ready: () => terminal.write("", onReady),
    state: (state) => showState((lastState = state)),
    keep: ({ changes }) => saveToStorage(changes),
    forget: forgetOldWork,
    pick: pickFile,
    download: ({ name, data }) => download(name, data),
    copy: ({ text }) => copyText(text),
    failed: ({ reason }) => fail("cannotStart", reason),
    stopped: ({ reason }) => fail("stopped", reason),
  };
  worker.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    listeners[message.kind](message);
  };
  worker.onerror = (event) => failToStart(event.message ?? "worker.js");

  await scriptsLoaded;
  openTerminal(send);
  const startupInfo = {
    content: await content,
    columns: terminal.cols,
    rows: terminal.rows,
    address: location.href.split("#")[0],
    language: currentLanguage(),
    link,
    modifier: MODIFIER,
    isTouchScreen: IS_TOUCH_SCREEN,
    stored: readAllStored(),
  };
  send("facts", startupInfo);
  watchOtherTabs(send);
}

const scriptsLoaded = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
document.documentElement.lang = currentLanguage();
if (location.protocol === "file:") fail("openedAsFile");
else start().catch((error) => fail("cannotStart", String(error)));
