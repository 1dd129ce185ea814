"""A process pool pickles whatever a worker returns or raises, and hangs if that cannot be read."""

import pickle

import pytest

import tracer
from tracer.core.instance import InvalidInstance
from tracer.errors import InputError
from tracer.files.instance_draft import ProcessorsUnknown
from tracer.files.tables.stage_selection import LayoutUnknown


def copied(value):
    return pickle.loads(pickle.dumps(value))


def test_results():
    shop = tracer.load("three-jobs")
    results = [shop, list(tracer.steps(shop)), tracer.schedule(shop), tracer.optimize(shop)]
    assert copied(results) == results
    assert str(copied(shop).alpha[0] + 10**40) == f"{10**40 + 2}"  # still exact


def test_a_report():
    report = tracer.check(tracer.load("article"), "article-mistaken")
    copy = copied(report)
    assert copy == report and (copy.earned, copy.error_index) == (46, 110)
    assert "V(1) = 4 is used" in copy.causes[0].text


def load_text(folder, text):
    (folder / "a.txt").write_text(text, encoding="utf-8")
    tracer.load("a.txt")


@pytest.mark.parametrize(
    ("kind", "fail"),
    [
        (InputError, lambda folder: tracer.load("nothing.yaml")),
        (InvalidInstance, lambda folder: tracer.Instance(1, [1], [-1], [1])),
        (ProcessorsUnknown, lambda folder: load_text(folder, "alpha: 1\nbeta: 1\ngamma: 1")),
        (LayoutUnknown, lambda folder: load_text(folder, "7,2,9,4,5,8\n" * 6)),
    ],
)
def test_errors(folder, kind, fail):
    with pytest.raises(kind) as caught:
        fail(folder)
    error, copy = caught.value, copied(caught.value)
    assert (type(copy), str(copy), vars(copy)) == (kind, str(error), vars(error))
