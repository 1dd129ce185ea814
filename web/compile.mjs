// node compile.mjs WORK: bytecode must be made by the Python that will run it, which is Pyodide's.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const work = process.argv[2];
const { loadPyodide } = await import(pathToFileURL(join(work, "pyodide", "pyodide.mjs")));
const pyodide = await loadPyodide();
const compileAll = pyodide.runPython(`
import marshal, zipfile
from importlib.util import MAGIC_NUMBER

def compile_all(prefix):
    with zipfile.ZipFile("/in.zip") as source, zipfile.ZipFile("/out.zip", "w") as target:
        for name in source.namelist():
            data = source.read(name)
            if name.endswith(".py"):
                code = compile(data, prefix + name, "exec", dont_inherit=True, optimize=2)  # no docstrings
                header = MAGIC_NUMBER + bytes(12)  # with no source, there is no date to compare
                name, data = name + "c", header + marshal.dumps(code)
            target.writestr(zipfile.ZipInfo(name), data)  # with no date

compile_all
`);

const places = {
  "python_stdlib.zip": "/lib/python.zip/",
  "libraries.zip": "/libraries.zip/",
  "extras.zip": "/extras.zip/",
  "app.zip": "/app/",
};
for (const [name, prefix] of Object.entries(places)) {
  pyodide.FS.writeFile("/in.zip", readFileSync(join(work, name)));
  compileAll(prefix);
  writeFileSync(join(work, name), pyodide.FS.readFile("/out.zip"));
}
