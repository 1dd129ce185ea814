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
    bar.value = share;
    showCover(translate("loading").replace("{percent}", Math.floor(100 * share)));
  } else {
    bar.removeAttribute("value"); // makes the bar indeterminate
    showCover(translate("starting"));
  }
}

// Removes the fragment from the URL, so that a reload restores the student's work, not the link.
function followLink(send) {
  const text = location.hash.slice(1);
  if (!text) return;
  history.replaceState(null, "", location.pathname + location.search);
  send("link", { text });
}

function showApp(send) {
  document.getElementById("cover").hidden = true;
  terminal.focus();
  send("resized", { columns: terminal.cols, rows: terminal.rows });
  followLink(send);
  addEventListener("hashchange", () => followLink(send));
  watchForFiles(send);
}

async function start() {
  showProgress(0);
  const worker = new Worker("worker.js", { type: "module" });
  const send = (kind, fields) => worker.postMessage(JSON.stringify({ kind, ...fields }));
  const listeners = {
    progress: ({ share }) => showProgress(share),
    screen: ({ text }) => terminal.write(text),
    ready: () => terminal.write("", () => showApp(send)),
    keep: ({ name, text }) => saveToStorage(name, text),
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
  worker.onerror = (event) => fail("cannotStart", event.message ?? "worker.js");

  const content = fetchTeacherFiles();
  await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  openTerminal(send);
  const startupInfo = {
    content: await content,
    columns: terminal.cols,
    rows: terminal.rows,
    address: location.href.split("#")[0],
    language: currentLanguage(),
    stored: readAllStored(),
  };
  send("facts", startupInfo);
  watchOtherTabs(send);
}

document.documentElement.lang = currentLanguage();
if (location.protocol === "file:") fail("openedAsFile");
else start().catch((error) => fail("cannotStart", String(error)));
