// Saves progress, preferences and kept work in the browser's storage.
"use strict";

// All sites on a host share one storage, so each puts its folder into its keys.
const OLD_PREFIX = "flowshop-tracer:";
const PREFIX = `flowshop-tracer@${location.pathname.replace(/[^/]*$/, "")} `;
const HAS_COPIED = "copied"; // the app sets it, once it has kept the old work in a record
const IS_FORGOTTEN = "forgotten.json"; // the user has asked for the removals
const owed = new Map();
let hasWarnedOfStorage = false;

// "work" is what this tab has open, so that two tabs do not swap theirs on a reload.
function storeFor(name) {
  return name === "work" ? sessionStorage : localStorage;
}

function readStored(prefix) {
  const stored = {};
  for (const store of [localStorage, sessionStorage]) {
    for (const key of Object.keys(store).filter((key) => key.startsWith(prefix))) {
      stored[key.slice(prefix.length)] = store.getItem(key);
    }
  }
  return stored;
}

// Older versions used one set of keys for the whole host. Which site they belong to is unknown, so
// each site starts from a copy.
function readAllStored() {
  try {
    const stored = readStored(PREFIX);
    return HAS_COPIED in stored ? stored : { ...copyOldKeys(), ...stored };
  } catch {
    return {}; // Storage is blocked. The first attempt to save shows a warning.
  }
}

function copyOldKeys() {
  const old = readStored(OLD_PREFIX);
  saveToStorage(old);
  return old;
}

function forgetOldWork() {
  for (const store of [localStorage, sessionStorage]) store.removeItem(OLD_PREFIX + "work");
}

// Each name has its new text, or null to be removed. A record is replaced by writing a new one and
// removing the old, so nothing is removed while a write is still owed.
function saveToStorage(changes) {
  for (const [name, text] of Object.entries(changes)) owed.set(name, text);
  const writes = [...owed].filter(([, text]) => text !== null);
  const removals = [...owed.keys()].filter((name) => owed.get(name) === null);
  const hasWrittenAll = writes.map(([name, text]) => write(name, text)).every(Boolean);
  if (hasWrittenAll || IS_FORGOTTEN in changes) removals.forEach((name) => write(name, null));
}

function write(name, text) {
  try {
    if (text === null) storeFor(name).removeItem(PREFIX + name);
    else storeFor(name).setItem(PREFIX + name, text);
    owed.delete(name);
    return true;
  } catch {
    if (!hasWarnedOfStorage) showNotice(translate("cannotStore"));
    hasWarnedOfStorage = true;
    return false;
  }
}

function chosenLanguage() {
  try {
    const name = "preferences.json";
    const text = localStorage.getItem(PREFIX + name) ?? localStorage.getItem(OLD_PREFIX + name);
    return JSON.parse(text).language;
  } catch {
    return undefined;
  }
}

function watchOtherTabs(send) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX)) send("stored", { name: key.slice(PREFIX.length), text: newValue });
  });
}
