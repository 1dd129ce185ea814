"""Locates the user's data folder, and loads and saves the preferences in it."""

import json
import os
from contextlib import suppress
from pathlib import Path

from tracer.errors import InputError
from tracer.files.atomic_write import write_error, write_file


def data_folder() -> Path:
    if override := os.environ.get("TRACER_HOME"):
        return Path(override)
    from platformdirs import user_data_path

    return user_data_path("flowshop-tracer", appauthor=False)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_error(folder, error) from None


def load_preferences() -> dict[str, str]:
    """The choices made in the app. Losing them is harmless, so errors are silent."""
    with suppress(OSError, ValueError, AttributeError, RecursionError):
        saved = json.loads((data_folder() / "preferences.json").read_bytes())
        return {key: value for key, value in saved.items() if isinstance(value, str)}
    return {}


def save_preference(key: str, value: str) -> None:
    with suppress(InputError):
        _write_preferences(load_preferences() | {key: value})


def remove_preference(key: str) -> None:
    preferences = load_preferences()
    if preferences.pop(key, None) is not None:
        _write_preferences(preferences)


def _write_preferences(preferences: dict[str, str]) -> None:
    make_folder(data_folder())
    write_file(data_folder() / "preferences.json", json.dumps(preferences))
