"""The page, as Python sees it: messages in JSON go both ways."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any


@dataclass
class PageBridge:
    post: Callable[[str], object]
    columns: int
    rows: int
    address: str  # without its # part
    listeners: dict[str, Callable[..., object]] = field(default_factory=dict)  # by kind

    def send(self, kind: str, **fields: object) -> None:
        self.post(json.dumps({"kind": kind, **fields}))

    def receive(self, text: str) -> None:
        fields: dict[str, Any] = json.loads(text)
        if listener := self.listeners.get(fields.pop("kind")):
            listener(**fields)
