import pytest

from tracer import Instance
from tracer.core.instance import InvalidInstance, is_reordered

GOOD = {"m": 2, "alpha": [2, 2, 3], "beta": [5, 6, 1], "gamma": [1, 2, 3]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"m": 0}, 'm is "0"'),
        ({"m": 1.5}, 'm is "1.5"'),
        ({"alpha": [2, 2]}, "alpha has 2, beta has 3"),
        ({"beta": [5, -6, 1]}, "β of job 2: -6 is negative"),
        ({"gamma": [1, 2, "x"]}, 'γ of job 3: "x" is not a number'),
        ({"gamma": [1, 2, float("nan")]}, "not a number"),
        ({"gamma": [1, 2, 10**12]}, "too many digits"),
        ({"gamma": [1, 2, "1e-999999999"]}, "too many digits"),
        ({"order": [1, 1, 2]}, "job 1 twice"),
        ({"order": [0, 1, 2]}, "job 0, which does not exist"),
        ({"order": [1, 3]}, "leaves out job 2"),
        ({"names": ["a"]}, "names is 1, but of jobs 3"),
        ({"alpha": [], "beta": [], "gamma": []}, "no jobs"),
    ],
)
def test_bad_data_is_refused_with_the_value(change, message):
    with pytest.raises(ValueError, match=message):
        Instance(**GOOD | change)


@pytest.mark.parametrize(
    ("change", "field", "position"),
    [
        ({"alpha": [2, 2]}, "alpha", None),
        ({"gamma": [1, 2, 3, 4]}, "gamma", None),
        ({"beta": [5, -6, 1]}, "beta", 2),
        ({"gamma": [1, 2, "1." + "1" * 21]}, "gamma", 3),
        ({"order": [1, 2, 4]}, "order", 3),
    ],
)
def test_an_error_points_to_the_entry_at_fault(change, field, position):
    with pytest.raises(InvalidInstance) as caught:
        Instance(**GOOD | change)
    assert (caught.value.field, caught.value.position) == (field, position)


def test_the_first_job_left_out_is_named():
    with pytest.raises(InvalidInstance, match="leaves out job 1"):
        Instance(**GOOD, order=[2])


def test_names_go_by_job_number_whatever_the_order():
    shop = Instance(**GOOD, order=[3, 1, 2], names=[" shaft ", "gear", "nut"])
    assert [shop.name(job) for job in (1, 2, 3)] == ["shaft", "gear", "nut"]


def test_blank_names_are_no_names():
    shop = Instance(**GOOD, names=["", " ", ""])
    assert (shop.names, shop.name(1)) == ((), "")


def test_only_an_order_other_than_1_to_n_is_a_reordering():
    assert not is_reordered(Instance(**GOOD, order=[1, 2, 3]))
    assert is_reordered(Instance(**GOOD, order=[1, 3, 2]))
