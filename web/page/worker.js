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

// Starts fetching the large files, and reports progress. Pyodide's own requests for them reuse
// these responses, with the Content-Type that WebAssembly needs and that not every server sends.
function fetchLargeFiles(site) {
  const total = Object.values(site.sizes).reduce((sum, size) => sum + size);
  const originalFetch = fetch;
  const responses = new Map();
  let loaded = 0;
  const countBytes = (chunk, stream) => {
    loaded += chunk.length;
    post("progress", { share: Math.min(loaded / total, 1) });
    stream.enqueue(chunk);
  };
  const fetchWithProgress = async (name) => {
    const response = await originalFetch(`${name}?${site.version}`);
    if (!response.ok) throw new Error(`${name}: ${response.status} ${response.statusText}`);
    const body = response.body.pipeThrough(new TransformStream({ transform: countBytes }));
    return new Response(body, { headers: { "Content-Type": "application/wasm" } });
  };
  for (const name of Object.keys(site.sizes)) {
    responses.set(new URL(name, location).href, fetchWithProgress(name));
  }
  self.fetch = (url, options) => responses.get(String(url)) ?? originalFetch(url, options);
  return Promise.all(responses.values());
}

async function fetchBytes(name) {
  return new Uint8Array(await (await fetch(new URL(name, location))).arrayBuffer());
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
  const [pyodide, libraries, app] = await Promise.all([
    loadPyodide({
      indexURL: new URL("pyodide/", location).href,
      createPyodideModule,
      lockFileContents: site.lock,
      env: {
        HOME: "/files",
        TRACER_HOME: "/user/home",
        COLORTERM: "truecolor",
      },
    }),
    fetchBytes("libraries.zip"),
    fetchBytes("app.zip"),
  ]);
  pyodide.FS.writeFile("/libraries.zip", libraries);
  pyodide.unpackArchive(app, "zip", { extractDir: "/app" }); // the app reads files beside its code
  const start = pyodide.runPython(BOOTSTRAP_CODE);
  const receive = start((text) => postMessage(text), await startupMessage);
  onmessage = ({ data }) => receive(data);
  pending.forEach((data) => receive(data));
}

main().catch((error) => post("failed", { reason: String(error).slice(-2000) }));
