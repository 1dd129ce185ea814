import pytest

from tracer import Instance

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
