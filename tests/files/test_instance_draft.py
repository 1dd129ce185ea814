import pytest

from tests.files.reading import read
from tests.shops import numbers
from tracer.errors import InputError
from tracer.files.instance_draft import ProcessorsUnknown


def with_alpha(first, second):
    return f"m: 1\nalpha:\n- {first}\n- {second}\nbeta: 1 1\ngamma: 1 1"


@pytest.mark.parametrize(
    ("first", "second", "alpha", "remark"),
    [
        ("1,250", "0,5", "1.25 0.5", ""),
        ("1.250", "0.5", "1.25 0.5", ""),
        ("1.250", "2", "1.25 2", ""),
        ("1,250", "2", "1.25 2", "file: read the commas as decimal commas."),
    ],
)
def test_three_decimals_are_not_thousands(first, second, alpha, remark):
    shop, said = read(with_alpha(first, second))
    assert (shop.alpha, said) == (numbers(alpha), remark)


@pytest.mark.parametrize(
    "text",
    [with_alpha("0,5", "1.250"), with_alpha("0.5", "1,250"), 'm,1\nα,β,γ\n1,1,1\n"1,250",1,1'],
)
def test_three_decimals_after_the_other_mark_are_refused(text):
    with pytest.raises(InputError, match=r"line 4.* could mean 1250 or 1\.25\."):
        read(text)


def test_an_error_is_placed_at_its_entry():
    with pytest.raises(InputError, match=r"line 4: .*negative"):
        read(with_alpha("1", "-1"))


def test_m_is_asked_for_only_when_all_else_is_sound():
    with pytest.raises(ProcessorsUnknown):
        read("alpha: 1\nbeta: 1\ngamma: 1")
    with pytest.raises(InputError, match="negative"):
        read("alpha: 1\nbeta: -1\ngamma: 1")


def test_the_limit_on_processors_names_the_option():
    assert read(with_alpha(1, 1), m=1000)[0].m == 1000
    with pytest.raises(InputError, match=r"^-m: m is 1001"):
        read(with_alpha(1, 1), m=1001)
