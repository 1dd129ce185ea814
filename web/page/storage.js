// Saves progress, preferences and unsaved work in the browser's storage.
"use strict";

const PREFIX = "flowshop-tracer:";
let hasWarnedOfStorage = false;

// A tab has its own copy of its unsaved work, so that two tabs do not swap theirs on a reload.
function storesFor(name) {
  return name === "work" ? [localStorage, sessionStorage] : [localStorage];
}

function readAllStored() {
  const stored = {};
  try {
    for (const store of storesFor("work")) {
      for (const key of Object.keys(store).filter((key) => key.startsWith(PREFIX))) {
        stored[key.slice(PREFIX.length)] = store.getItem(key);
      }
    }
  } catch {
    // Storage is blocked. The first attempt to save shows a warning.
  }
  return stored;
}

function saveToStorage(name, text) {
  try {
    for (const store of storesFor(name)) {
      if (text === null) store.removeItem(PREFIX + name);
      else store.setItem(PREFIX + name, text);
    }
  } catch {
    if (!hasWarnedOfStorage) showNotice(translate("cannotStore"));
    hasWarnedOfStorage = true;
  }
}

function chosenLanguage() {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + "preferences.json")).language;
  } catch {
    return undefined;
  }
}

function watchOtherTabs(send) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX)) send("stored", { name: key.slice(PREFIX.length), text: newValue });
  });
}
