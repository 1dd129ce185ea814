// Loads Pyodide and the app, in a worker, so that the page never freezes.

const post = (kind, fields) => postMessage(JSON.stringify({ kind, ...fields }));

// Messages wait here until Python is ready for them.
const pending = [];
const startupMessage = new Promise((resolve) => {
  onmessage = ({ data }) => {
    if (JSON.parse(data).kind === "facts") resolve(data);
    else pending.push(data);
  };
});

const BOOTSTRAP_CODE = `
import gc, sys
gc.disable()
sys.path += ["/app", "/libraries.zip"]
import asyncio.tasks
# Pyodide's loop still calls this, though Python no longer has it.
asyncio.tasks._set_task_name = lambda task, name: name and task.set_name(name)
from browser.start import start
start
`;

// Fetches and unpacks the large files, and reports progress. Pyodide's own requests for them get
// these responses, with the Content-Type that WebAssembly needs and that not every server sends.
async function fetchLargeFiles(site) {
  const total = Object.values(site.sizes).reduce((sum, size) => sum + size);
  const responses = new Map();
  let loaded = 0;
  const countBytes = (chunk, stream) => {
    loaded += chunk.length;
    post("progress", { share: Math.min(loaded / total, 1) });
    stream.enqueue(chunk);
  };
  const fetchAndUnpack = async (name) => {
    const response = await fetch(`${name}?${site.version}`);
    if (!response.ok) throw new Error(`${name}: ${response.status} ${response.statusText}`);
    const body = response.body
      .pipeThrough(new TransformStream({ transform: countBytes }))
      .pipeThrough(new DecompressionStream("gzip"));
    const bytes = await new Response(body).arrayBuffer();
    const address = new URL(name.replace(/\.pack$/, ""), location.href).href;
    responses.set(address, new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
  };
  await Promise.all(Object.keys(site.sizes).map(fetchAndUnpack));
  const originalFetch = fetch;
  self.fetch = async (url, options) => responses.get(String(url)) ?? originalFetch(url, options);
}

// Python cannot wait for a promise in the middle of an import, so this request blocks.
function fetchExtras(site) {
  const request = new XMLHttpRequest();
  request.open("GET", `extras.zip.pack?${site.version}`, false);
  request.responseType = "arraybuffer";
  request.send();
  return new Uint8Array(request.response);
}

async function fetchBytes(name) {
  return new Uint8Array(await (await fetch(new URL(name, location.href))).arrayBuffer());
}

// Pyodide only warns when its WebAssembly is corrupt or blocked, and then hangs.
function reportWebAssemblyErrors() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (...args) =>
    instantiate(...args).catch((error) => {
      post("failed", { reason: String(error) });
      throw error;
    });
}

async function main() {
  reportWebAssemblyErrors();
  const site = await (await fetch("site.json", { cache: "no-cache" })).json();
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(`./pyodide/pyodide.js?${site.version}`),
    import(`./pyodide/pyodide.asm.js?${site.version}`),
    fetchLargeFiles(site),
  ]);
  const facts = JSON.parse(await startupMessage);
  const [pyodide, libraries, app] = await Promise.all([
    loadPyodide({
      indexURL: new URL("pyodide/", location.href).href,
      createPyodideModule,
      lockFileContents: site.lock,
      env: {
        HOME: "/files",
        TRACER_HOME: "/user/home",
        COLORTERM: "truecolor",
        TRACER_MODIFIER: facts.modifier,
        TRACER_TOUCH: String(facts.isTouchScreen),
      },
    }),
    fetchBytes("libraries.zip"),
    fetchBytes("app.zip"),
  ]);
  pyodide.FS.writeFile("/libraries.zip", libraries);
  pyodide.unpackArchive(app, "zip", { extractDir: "/app" }); // the app reads files beside its code
  const start = pyodide.runPython(BOOTSTRAP_CODE);
  const postText = (text) => postMessage(text);
  const receive = start(postText, await startupMessage, () => fetchExtras(site));
  onmessage = ({ data }) => receive(data);
  pending.forEach((data) => receive(data));
}

main().catch((error) => post("failed", { reason: String(error).slice(-2000) }));
