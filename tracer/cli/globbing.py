"""Expand `~` and wildcards in arguments, which Windows shells leave to the program."""

import glob
import os
from collections.abc import Sequence

import click


def expand_arguments(arguments: Sequence[str], command: click.Command) -> list[str]:
    """An option's value is never a pattern: `--out *.txt` must not pick a file to overwrite."""
    options = [option for option in command.params if isinstance(option, click.Option)]
    value_options = {name for option in options if not option.is_flag for name in option.opts}
    result = []
    words = iter(arguments)
    for word in words:
        name, equals, value = word.partition("=")
        if word == "--":  # no options follow
            result += [word, *(path for rest in words for path in _expand_pattern(rest))]
        elif name in value_options and equals:
            result.append(f"{name}={_expand_home(value)}")
        elif word in value_options and (following := next(words, None)) is not None:
            result += [word, _expand_home(following)]
        elif word.startswith("-"):
            result.append(word)
        else:
            result += _expand_pattern(word)
    return result


def _expand_home(word: str) -> str:
    """Expand `~` only as a whole folder name: `~$marks.xlsx` is a file name."""
    if word == "~" or word.startswith(("~/", f"~{os.sep}")):
        return os.path.expanduser(word)  # noqa: PTH111  (a Path would normalise the rest)
    return word


def _expand_pattern(word: str) -> list[str]:
    """A pattern with no match is kept, so that the error message can name it."""
    path = _expand_home(word)
    if os.path.lexists(path) or not ("*" in word or "?" in word):
        return [path]
    pattern = path.replace("[", "[[]")  # brackets are common in the names of folders
    return sorted(glob.glob(pattern)) or [path]  # noqa: PTH207  (it may be absolute)
