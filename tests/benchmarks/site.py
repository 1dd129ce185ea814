"""The site's first frame, beside a page that only starts Pyodide as npm has it."""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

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
SLIDES_ARE_IN_VIEW = """() => document.getElementById("slides")?.contentDocument
    ?.querySelector("nav:not([hidden])") && performance.now()"""
ROUNDS = 5


def seconds_until(browser, address, condition):
    """On a first visit, with nothing cached."""
    context = browser.new_context(bypass_csp=True, locale="en")
    page = context.new_page()
    page.goto(address)
    milliseconds = page.wait_for_function(condition, timeout=120_000).json_value()
    context.close()
    return milliseconds / 1000


def seconds_to_slides(browser, address):
    """On a line of 4 Mbit/s, with 100 ms of delay, from a server that does not compress."""
    page = browser.new_context(bypass_csp=True, locale="uk").new_page()
    line = {"latency": 100, "downloadThroughput": 500_000, "uploadThroughput": 500_000}
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    session.send("Network.emulateNetworkConditions", {"offline": False, **line})
    page.goto(address, wait_until="commit")
    return page.wait_for_function(SLIDES_ARE_IN_VIEW).json_value() / 1000


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        fetch_packages(folder)
        (folder / "bare.html").write_text(BARE_PAGE, encoding="utf-8")
        subprocess.run(
            [sys.executable, PROJECT / "tools/build_site.py", folder / "site"], check=True
        )
        bare, ours = [], []
        with serving(folder) as root, sync_playwright() as playwright:
            browser = chromium(playwright)
            for _round in range(ROUNDS):
                bare.append(seconds_until(browser, f"{root}bare.html", BARE_HAS_STARTED))
                ours.append(seconds_until(browser, f"{root}site/", APP_IS_IN_VIEW))
            print(f"the slides: {seconds_to_slides(browser, f'{root}site/'):.1f} s (target <= 2.5)")
    ratio = median(ours) / median(bare)
    print(f"the site's first frame / a bare Pyodide page's start: {ratio:.2f}x (target <= 1.4)")
    print(f"  {median(ours):.1f} s and {median(bare):.1f} s")
