"""The site's first frame, beside a page that only starts Pyodide as npm has it."""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from tools.build_site import PROJECT, fetch_packages
from web.tests.serving import chromium, serving

BARE_PAGE = """<script type="module">
import { loadPyodide } from "./pyodide/pyodide.mjs";
(await loadPyodide()).runPython("1");
document.title = "started";
</script>"""
BARE_HAS_STARTED = "document.title == 'started' && performance.now()"
APP_IS_IN_VIEW = """() => document.getElementById("cover").hidden
    && document.querySelector(".xterm-rows").textContent.includes("? help") && performance.now()"""
ROUNDS = 5


def seconds_until(browser, address, condition):
    """On a first visit, with nothing cached."""
    context = browser.new_context(bypass_csp=True, locale="en")
    page = context.new_page()
    page.goto(address)
    milliseconds = page.wait_for_function(condition, timeout=120_000).json_value()
    context.close()
    return milliseconds / 1000


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        fetch_packages(folder)
        (folder / "bare.html").write_text(BARE_PAGE, encoding="utf-8")
        subprocess.run(
            [sys.executable, PROJECT / "tools/build_site.py", folder / "site"], check=True
        )
        bare, ours = [], []
        with serving(folder) as root, chromium() as browser:
            for _round in range(ROUNDS):
                bare.append(seconds_until(browser, f"{root}bare.html", BARE_HAS_STARTED))
                ours.append(seconds_until(browser, f"{root}site/", APP_IS_IN_VIEW))
    ratio = median(ours) / median(bare)
    print(f"the site's first frame / a bare Pyodide page's start: {ratio:.2f}x (target <= 1.4)")
    print(f"  {median(ours):.1f} s and {median(bare):.1f} s")
