"""A short run in stock Firefox, driven over WebDriver BiDi."""

import json
import os
import re
import shutil
import subprocess
import time

import pytest
from websockets.sync.client import connect

KEYS = {"Enter": "\ue007", "End": "\ue010", "F4": "\ue034"}
SCREEN = """document.getElementById("cover")?.hidden
    && document.querySelector(".xterm-rows").textContent.replaceAll("\\xa0", " ") || "" """


class Firefox:
    def __init__(self, socket):
        self.socket = socket
        self.call("session.new", capabilities={})
        self.tab = self.call("browsingContext.create", type="tab")["context"]

    def call(self, method, **params):
        self.socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        reply = json.loads(self.socket.recv(timeout=60))
        assert reply["type"] == "success", reply
        return reply["result"]

    def presses(self, keys):
        values = [KEYS.get(key, key) for key in keys.split()]
        actions = [{"type": kind, "value": key} for key in values for kind in ("keyDown", "keyUp")]
        keyboard = {"type": "key", "id": "keyboard", "actions": actions}
        self.call("input.performActions", context=self.tab, actions=[keyboard])

    def sees(self, text):
        deadline, tab = time.monotonic() + 90, {"context": self.tab}
        while True:
            reply = self.call("script.evaluate", expression=SCREEN, target=tab, awaitPromise=False)
            if text in reply["result"]["value"]:
                return
            assert time.monotonic() < deadline, reply
            time.sleep(0.2)


@pytest.fixture
def firefox(tmp_path):
    found = os.environ.get("FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")
    assert found, "install Firefox, or name it in the variable FIREFOX"
    command = [found, "--headless", "--profile", tmp_path, "--remote-debugging-port=0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            address = next(
                found for line in process.stderr if (found := re.search(r"ws://\S+", line))
            )
            with connect(f"{address[0]}/session", proxy=None) as socket:
                yield Firefox(socket)
        finally:
            process.terminate()


def test_stepping_checking_and_a_reload(firefox, address):
    link = address + "#lang=en&alpha=2,2,3&beta=5,6,1&gamma=1,2,3&m=2"
    firefox.call("browsingContext.navigate", context=firefox.tab, url=link, wait="complete")
    firefox.sees("n=3 m=2")
    firefox.presses("End")
    firefox.sees("U = 13")
    firefox.presses("F4 Enter 7 Enter")
    firefox.sees("7✓")
    time.sleep(0.5)  # a hand is not quicker
    firefox.call("browsingContext.reload", context=firefox.tab, wait="complete")
    firefox.sees("7✓")
