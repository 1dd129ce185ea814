// The file picker, downloads, the clipboard, and the teacher's own files.
"use strict";

const MAX_FILE_BYTES = 20 * 1024 * 1024; // the app's limit; one byte more lets it refuse the file
const MAX_LISTED_FILES = 200;

function toBase64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob.slice(0, MAX_FILE_BYTES + 1));
  });
}

function watchForFiles(send) {
  const sendFile = (file) =>
    toBase64(file).then(
      (data) => send("file", { name: file.name, data }),
      () => showNotice(translate("cannotRead")),
    );
  const picker = document.getElementById("picker");
  picker.onchange = async () => {
    await sendFile(picker.files[0]);
    picker.value = ""; // so that the same file can be chosen again
    terminal.focus();
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer.files.length) sendFile(event.dataTransfer.files[0]);
  });
}

// A browser opens its file picker only right after a key or a click. Later, offer a button.
function pickFile() {
  const open = () => {
    document.getElementById("notice").hidden = true;
    document.getElementById("picker").click();
  };
  if (navigator.userActivation?.isActive === false) {
    showNotice("", createButton(translate("chooseFile"), open));
  } else {
    open();
  }
}

function download(name, data) {
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Without HTTPS there is no Clipboard API, so fall back to execCommand.
    const field = document.createElement("textarea"); // an <input> would drop the line breaks
    Object.assign(field, { value: text, readOnly: true });
    showNotice(translate("copyManually"), field);
    field.select();
    if (document.execCommand("copy")) {
      document.getElementById("notice").hidden = true;
      terminal.focus();
    }
  }
}

function contentPath(name) {
  return "content/" + encodeURIComponent(name);
}

// Maps each name in content/list.txt to the file in base64, or to null if it cannot be fetched.
async function fetchTeacherFiles() {
  const fetchFile = async (name) => {
    const isPlainName = !/[/\\\p{Cc}]|^\./u.test(name) && name.length <= 100;
    if (!isPlainName) return null;
    const response = await fetch(contentPath(name), { cache: "no-cache" }).catch(() => null);
    return response?.ok ? response.blob() : null;
  };
  const list = await fetchFile("list.txt");
  const lines = list ? (await decodeText(list)).split(/[\r\n]+/).map((line) => line.trim()) : [];
  const names = lines.filter((line) => line && !line.startsWith("#")).slice(0, MAX_LISTED_FILES);
  const fetchEntry = async (name) => {
    const blob = await fetchFile(name);
    return [name, blob && (await toBase64(blob))];
  };
  return Object.fromEntries(await Promise.all(names.map(fetchEntry)));
}

// Accepts the encodings that Notepad saves in.
async function decodeText(blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  try {
    return new TextDecoder(isUtf16 ? "utf-16le" : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1251").decode(bytes);
  }
}
