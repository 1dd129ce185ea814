// Loads Pyodide and the app, away from the page, which so never freezes.

const post = (kind, fields) => postMessage(JSON.stringify({ kind, ...fields }));

// Messages wait here until Python is there to take them.
const waiting = [];
const facts = new Promise((resolve) => {
  onmessage = ({ data }) => (JSON.parse(data).kind === "facts" ? resolve(data) : waiting.push(data));
});

const BEFORE_THE_APP = `
import gc, sys
gc.disable()
sys.path += ["/app", "/libraries.zip"]
import asyncio.tasks
# Pyodide's loop still calls this, though Python no longer has it.
asyncio.tasks._set_task_name = lambda task, name: name and task.set_name(name)
from browser.start import start
start
`;

// Begins to fetch the large files, counting their bytes. Pyodide's own requests for them are
// answered from these, with the type that WebAssembly needs and that not every server gives.
function fetchLargeFiles(site) {
  const total = Object.values(site.sizes).reduce((sum, size) => sum + size);
  const plainFetch = fetch;
  const responses = new Map();
  let loaded = 0;
  const count = (chunk, stream) => {
    loaded += chunk.length;
    post("progress", { share: Math.min(loaded / total, 1) });
    stream.enqueue(chunk);
  };
  const fetched = async (name) => {
    const response = await plainFetch(`${name}?${site.version}`);
    if (!response.ok) throw new Error(`${name}: ${response.status} ${response.statusText}`);
    const body = response.body.pipeThrough(new TransformStream({ transform: count }));
    return new Response(body, { headers: { "Content-Type": "application/wasm" } });
  };
  for (const name of Object.keys(site.sizes)) {
    responses.set(new URL(name, location).href, fetched(name));
  }
  self.fetch = (address, options) => responses.get(String(address)) ?? plainFetch(address, options);
  return Promise.all(responses.values());
}

async function bytesOf(name) {
  return new Uint8Array(await (await fetch(new URL(name, location))).arrayBuffer());
}

// Pyodide only warns when its WebAssembly is damaged or refused, and then waits for ever.
function reportRefusedWebAssembly() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (...values) =>
    instantiate(...values).catch((error) => {
      post("failed", { reason: String(error) });
      throw error;
    });
}

async function main() {
  reportRefusedWebAssembly();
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
    bytesOf("libraries.zip"),
    bytesOf("app.zip"),
  ]);
  pyodide.FS.writeFile("/libraries.zip", libraries);
  pyodide.unpackArchive(app, "zip", { extractDir: "/app" }); // the app reads files beside its code
  const start = pyodide.runPython(BEFORE_THE_APP);
  const receive = start((text) => postMessage(text), await facts);
  onmessage = ({ data }) => receive(data);
  waiting.forEach((data) => receive(data));
}

main().catch((error) => post("failed", { reason: String(error).slice(-2000) }));
