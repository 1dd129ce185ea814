"""Builds the app as a folder of static files: python tools/build_site.py DIR

It needs pip, Node.js and npm. A folder `content` that is there already is left as it is.
"""

import gzip
import hashlib
import json
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
WEB = PROJECT / "web"
PACKAGES = {
    "pyodide": "pyodide@314.0.8",
    "xterm": "@xterm/xterm@6.0.0",
    "addon-fit": "@xterm/addon-fit@0.11.0",
    "licences": "spdx-license-list@6.12.0",  # Pyodide's package names its licence, but lacks it
}
TEXTUAL = "textual==8.2.8"  # the driver uses its private names, which any release may change
# Some servers do not know that .mjs is JavaScript.
COPIED = {
    "pyodide/pyodide.mjs": "pyodide/pyodide.js",
    "pyodide/pyodide.asm.mjs": "pyodide/pyodide.asm.js",
    "xterm/lib/xterm.js": "xterm/xterm.js",
    "xterm/css/xterm.css": "xterm/xterm.css",
    "addon-fit/lib/addon-fit.js": "xterm/addon-fit.js",
    "xterm/LICENSE": "licences/xterm.txt",
    "addon-fit/LICENSE": "licences/xterm-addon-fit.txt",
}
# Each is compressed as a whole, which is smaller than a zip and needs nothing of the server.
# The ending is not .gz, which some servers would declare as an encoding.
PACKED = {
    "pyodide/pyodide.asm.wasm": "pyodide/pyodide.asm.wasm.pack",
    "python_stdlib.zip": "pyodide/python_stdlib.zip.pack",
    "libraries.zip": "libraries.zip.pack",
    "app.zip": "app.zip.pack",
    "extras.zip": "extras.zip.pack",
}
OURS = ("tracer/", "browser/")
EXTRAS = ("openpyxl/", "et_xmlfile/", "jinja2/", "markupsafe/")  # fetched when they are needed
LANGUAGES = ("en", "ru", "uk")
# The app never imports these. Pygments keeps its frame, which Rich needs, and loses its languages.
LEFT_OUT = re.compile(
    r"(bin|click|colorama|filelock|mdit_py_plugins|yaml/_yaml|_yaml)[/.].*"
    r"|tracer/(cli|classroom)/.*|tracer/(__main__|views/marking/class_report|views/export/class_pages)\.py"
    r"|pygments/(lexers|styles|formatters)/(?!__init__|_mapping|special|default|monokai).*"
    r"|textual/(demo|tree-sitter)/.*"
    r"|(_pyrepl|unittest|multiprocessing|xmlrpc|wsgiref|pydoc_data|sqlite3|dbm)/.*"
    r"|(pdb|pydoc|doctest|pickletools|mailbox|imaplib|smtplib|ftplib|optparse)\.py"
    r"|.*\.dist-info/.*|.*\.(so|pyd|pyi|pyc|c)"
)
LIST_OF_CONTENT = """\
# Put your own lessons and instances into this folder, and write their file names here,
# one on each line. They appear when the page is next opened.
"""


def run(program: str, *arguments: object, folder: Path) -> str:
    found = shutil.which(program)  # on Windows, npm is npm.cmd
    if found is None:
        sys.exit(f"{program} was not found. Install Node.js, which brings npm, and try again.")
    command = [found, *map(str, arguments)]
    ran = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    if ran.returncode:
        sys.exit(f"The site was not built, because this failed: {' '.join(command)}")
    return ran.stdout


def fetch_packages(work: Path) -> None:
    """`npm pack` only downloads them, and runs none of their scripts."""
    packed = run("npm", "pack", "--json", "--loglevel=error", *PACKAGES.values(), folder=work)
    archives = archive_names(packed)
    for name, package in PACKAGES.items():
        with tarfile.open(work / archives[package]) as archive:
            for member in archive:
                parts = Path(member.name).parts[1:]  # each is inside a folder `package`
                if member.isfile() and ".." not in parts and (file := archive.extractfile(member)):
                    write(work.joinpath(name, *parts), file.read())


def archive_names(npm_output: str) -> dict[str, str]:
    """By `name@version`. `npm pack --json` prints a list up to npm 11, and an object since 12."""
    packed = json.loads(npm_output)
    packages = packed.values() if isinstance(packed, dict) else packed
    return {package["id"]: package["filename"] for package in packages}


def write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def files_in(folder: Path) -> Iterator[tuple[str, bytes]]:
    for path in sorted(folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            yield path.relative_to(folder).as_posix(), path.read_bytes()


def members_of(path: Path) -> list[tuple[str, bytes]]:
    with zipfile.ZipFile(path) as archive:
        return [(name, archive.read(name)) for name in archive.namelist()]


def pack(path: Path, files: Iterable[tuple[str, bytes]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in files:  # with no dates, the same files give the same bytes
            archive.writestr(zipfile.ZipInfo(name), data)


def compile_archives(work: Path) -> None:
    installed = work / "installed"
    options = ["--quiet", "--no-compile", "--disable-pip-version-check", "--target", installed]
    run(sys.executable, "-m", "pip", "install", *options, PROJECT, TEXTUAL, folder=work)
    shutil.copytree(WEB / "browser", installed / "browser")
    packages = list(files_in(installed))
    contents = {
        "python_stdlib.zip": members_of(work / "pyodide" / "python_stdlib.zip"),
        "libraries.zip": [file for file in packages if not file[0].startswith(OURS + EXTRAS)],
        "app.zip": [file for file in packages if file[0].startswith(OURS)],
        "extras.zip": [file for file in packages if file[0].startswith(EXTRAS)],
    }
    for name, files in contents.items():
        pack(work / name, [file for file in files if not LEFT_OUT.fullmatch(file[0])])
    run("node", WEB / "compile.mjs", work, folder=work)


def licences(work: Path) -> Iterator[tuple[str, bytes]]:
    for name, licence in {"pyodide": "MPL-2.0", "python": "Python-2.0.1"}.items():
        facts = json.loads((work / "licences" / "licenses" / f"{licence}.json").read_bytes())
        yield f"{name}.txt", facts["licenseText"].encode()
    for folder in (work / "installed").glob("*.dist-info"):
        for name, data in files_in(folder):
            if re.search("LICEN[CS]E|COPYING", Path(name).name):
                yield f"{folder.name.removesuffix('.dist-info')}-{Path(name).name}", data
    versions = "".join(f"{package}\n" for name, package in PACKAGES.items() if name != "licences")
    text = "This site has these packages from npm, where their sources are named too.\n"
    text += "Pyodide's standard library is compiled, and its unused parts are left out.\n\n"
    yield "README.txt", (text + versions).encode()


def assemble(work: Path, site: Path) -> None:
    shutil.copytree(WEB / "page", site, dirs_exist_ok=True)
    for source, target in COPIED.items():
        write(site / target, (work / source).read_bytes())
    for source, target in PACKED.items():
        write(site / target, gzip.compress((work / source).read_bytes(), mtime=0))
    for language in LANGUAGES:  # shown while the rest loads
        slides = [
            "trace",
            "article",
            "--lang",
            language,
            "--slides",
            site / f"slides-{language}.html",
        ]
        run(sys.executable, "-m", "tracer", *slides, folder=work / "installed")
    for name, data in licences(work):
        write(site / "licences" / name, data)
    if not (site / "content" / "list.txt").exists():
        write(site / "content" / "list.txt", LIST_OF_CONTENT.encode())

    pages = [path.name for path in (WEB / "page").iterdir()]
    pages += [f"slides-{language}.html" for language in LANGUAGES]
    files = sorted([*pages, *COPIED.values(), *PACKED.values()])
    everything = b"".join((site / name).read_bytes() for name in files)
    at_start = [name for name in PACKED.values() if name != PACKED["extras.zip"]]
    lock = json.loads((work / "pyodide" / "pyodide-lock.json").read_bytes())
    facts = {
        "version": hashlib.sha256(everything).hexdigest()[:12],  # against old caches
        "files": files,
        "sizes": {name: (site / name).stat().st_size for name in at_start},
        "lock": {"info": lock["info"], "packages": {}},  # Pyodide is to load none
    }
    write(site / "site.json", json.dumps(facts).encode())


def main() -> None:
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    site = Path(sys.argv[1]).resolve()
    is_anothers = (site / "index.html").exists() and not (site / "site.json").exists()
    if is_anothers or site.is_file():
        sys.exit(f"{site} holds something else, which would be overwritten. Name a new folder.")
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        fetch_packages(work)
        compile_archives(work)
        assemble(work, site)
    megabytes = sum(len(data) for _name, data in files_in(site)) / 1e6
    print(f"The site is in {site}, and takes {megabytes:.1f} MB.")


if __name__ == "__main__":
    main()
