import pytest
from browser.links import link_to_instance, read_link
from hypothesis import given

from tests.shops import LAST_SORT, instances
from tracer import Instance
from tracer.errors import InputError

THREE_JOBS = "alpha=2,2,3&beta=5,6,1&gamma=1,2,3&m=2"


def opened(fragment):
    link = read_link(fragment)
    instance = link.session().instance
    return instance, link.index_in(instance)


def test_the_documented_form():
    assert opened(f"step=4&{THREE_JOBS}") == (LAST_SORT, 4)
    assert link_to_instance(LAST_SORT) == THREE_JOBS


@given(instances())
def test_a_link_gives_its_instance_back(instance):
    assert opened(f"step=0&{link_to_instance(instance)}") == (instance, 0)


def test_texts_stay_texts():
    shop = Instance(1, [1, "1.250"], [2, 0], [3, 1], [2, 1], "a&m=5 #1+1 %41", ["Їжак, 2", ""])
    assert opened(link_to_instance(shop)) == (shop, -1)


def test_a_link_that_is_cut_short_is_refused():
    link = link_to_instance(Instance(2, [11, 12], [13, 14], [15, 16], [2, 1], "T"))
    for length in range(len(link)):
        with pytest.raises(InputError):
            opened(link[:length])


@pytest.mark.parametrize(
    ("fragment", "problem"),
    [
        (THREE_JOBS + "&m=3", "m is given twice"),
        (THREE_JOBS + ",5", '"2,5" is not a whole number'),
        (THREE_JOBS + "000", "the limit is 1000"),
        (THREE_JOBS + "&step=99", "no step 99"),
        (THREE_JOBS + "&step=-1", "no step -1"),
        (THREE_JOBS + "&order=1,1,2", "the link"),
        (THREE_JOBS.replace("5,6", "1e999999,6"), "β of job 1"),
        (
            "&".join(f"{key}=1{',1' * 1000}" for key in ("alpha", "beta", "gamma")) + "&m=1",
            "most 1000",
        ),
        ("title=" + "x" * 1_000_000, "too long"),
        ("name=&" * 3000, "too long"),
    ],
    ids=range(10),
)
def test_a_bad_link_is_refused_with_its_cause(fragment, problem):
    with pytest.raises(InputError, match=problem):
        opened(fragment)


def test_an_unknown_key_is_named():
    assert read_link(f"{THREE_JOBS}&ordr=2,1,3").origin.notice == 'the link: skipped "ordr".'
