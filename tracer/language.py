"""Selects the interface language and translates messages with gettext.

Call `_` when the text is shown, never at import: the language can change while the app runs.
A text kept in a constant is marked with `N_` and passed through `_` later.
"""

import gettext
import locale
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

LANGUAGES = {"en": "English", "ru": "Русский", "uk": "Українська"}

# Another message for some, where the device lacks the key or the command that they name.
REWORDED: dict[str, str] = {}

_language = "en"
_catalogue = gettext.NullTranslations()


def _(message: str | None) -> str:
    # gettext returns the catalogue's header for the empty string.
    return _catalogue.gettext(REWORDED.get(message, message)) if message else ""


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue.ngettext(singular, plural, count)


def N_(message: str) -> str:
    """Mark a text for the catalogues without translating it yet."""
    return message


def current_language() -> str:
    return _language


def set_language(language: str) -> None:
    global _language, _catalogue
    folder = Path(__file__).parent / "locale"
    _catalogue = gettext.translation("tracer", folder, [language], fallback=True)
    _language = language


@contextmanager
def using_language(language: str) -> Iterator[None]:
    previous = _language
    set_language(language)
    try:
        yield
    finally:
        set_language(previous)


def parse_language(name: str) -> str | None:
    """The language code for a name such as `RU` or `uk_UA.UTF-8`, or None if unsupported."""
    code = name.strip().lower().replace("-", "_").replace(".", "_").partition("_")[0]
    code = {"ua": "uk"}.get(code, code)  # the country's code is often typed for the language's
    return code if code in LANGUAGES else None


def system_language() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if names := os.environ.get(variable):
            return next(filter(None, map(parse_language, names.split(":"))), "en")
    if sys.platform == "win32":
        import ctypes

        number = ctypes.windll.kernel32.GetUserDefaultUILanguage()
        return parse_language(locale.windows_locale.get(number, "")) or "en"
    return "en"
