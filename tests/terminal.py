"""A program in a real pseudo-terminal of 80 × 24. This needs Linux."""

import os
import pty
import re
import select
import subprocess
import time
from pathlib import Path

_CODES = re.compile(rb"\x1b\[[0-9;?<>$]*[a-zA-Z]")


class Terminal:
    def __init__(self, command, stdin=None):
        self.screen, child = pty.openpty()
        environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
        self.since = time.perf_counter()
        self.process = subprocess.Popen(
            command, stdin=stdin or child, stdout=child, stderr=child, env=environment
        )
        os.close(child)
        self.output = b""

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        self.process.kill()
        self.process.wait()
        os.close(self.screen)

    def send(self, keys):
        self.output, self.since = b"", time.perf_counter()
        os.write(self.screen, keys.encode())

    def read_for(self, seconds):
        until = time.perf_counter() + seconds
        while (left := until - time.perf_counter()) > 0:
            self._read(left)

    def seconds_until(self, text):
        """From the start, or the last key, until the text is drawn."""
        while text.encode() not in _CODES.sub(b"", self.output):
            if not self._read(30):
                raise TimeoutError(f"{text!r} never appeared")
        return time.perf_counter() - self.since

    def _read(self, seconds):
        ready = select.select([self.screen], [], [], seconds)[0]
        try:
            self.output += os.read(self.screen, 1 << 16) if ready else b""
        except OSError:  # the program has ended, and all that it wrote is read
            return False
        return bool(ready)

    @property
    def peak_memory(self):
        return int(
            re.search(
                r"VmHWM:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text("ascii")
            )[1]
        )
