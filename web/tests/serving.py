"""A plain web server for a built site, and Chromium to look at it."""

import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")


class Handler(SimpleHTTPRequestHandler):
    def log_message(self, *_arguments):
        pass


class OldHandler(Handler):
    """Knows no newer types of file, as many a department's server does not."""

    def guess_type(self, path):
        is_new = str(path).endswith((".wasm", ".mjs"))
        return "application/octet-stream" if is_new else super().guess_type(path)


@contextmanager
def serving(folder, handler=Handler):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def chromium(playwright):
    found = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    assert found, "install Chromium, or name it in the variable CHROMIUM"
    return playwright.chromium.launch(executable_path=found, args=["--disable-gpu"])
