import ast
import re

import pytest

from tools.catalogues import CATALOGUES, PACKAGE, messages_in_source, read
from tracer.language import ngettext, set_language

SOURCE = {message.id for message in messages_in_source() if message.id}


def texts(value):
    return list(value) if isinstance(value, tuple | list) else [value]


def test_there_is_a_catalogue_for_each_language():
    assert [path.parts[-3] for path in CATALOGUES] == ["ru", "uk"]


@pytest.mark.slow  # so that someone who speaks no Russian can still change a message
@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.parts[-3])
def test_every_message_is_translated(path):
    messages = [message for message in read(path) if message.id]
    assert {texts(m.id)[0] for m in messages} == {texts(id)[0] for id in SOURCE}
    for message in messages:
        assert all(texts(message.string)) and not message.fuzzy, message.id
        assert len(texts(message.string)) == (3 if message.pluralizable else 1)


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.parts[-3])
def test_a_translation_has_the_same_placeholders(path):
    for message in filter(lambda message: message.id, read(path)):
        placeholders = set(re.findall(r"\{\w+\}", texts(message.id)[0]))
        for text in filter(None, texts(message.id) + texts(message.string)):
            assert set(re.findall(r"\{\w+\}", text)) == placeholders, message.id
            if placeholders:  # a stray brace would fail only when the message is needed
                text.format(**{name[1:-1]: 1 for name in placeholders})


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("ru", "ошибка ошибки ошибок ошибок ошибка"),
        ("uk", "помилка помилки помилок помилок помилка"),
    ],
)
def test_plural_forms(language, words):
    set_language(language)
    forms = [ngettext("{count} error", "{count} errors", count) for count in (1, 2, 5, 11, 21)]
    assert [form.split()[1] for form in forms] == words.split()


def test_no_message_hides_from_the_catalogues_in_an_f_string():
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            is_a_message = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_"
            if is_a_message and isinstance(node.args[0], ast.Constant):
                assert node.args[0].value in SOURCE, path
