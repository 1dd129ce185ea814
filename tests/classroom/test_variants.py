import pytest

from tests.shops import LAST_SORT, TIES
from tracer.classroom.class_file import IssuedClass, dump_class, read_class
from tracer.classroom.rosters.student import Student
from tracer.classroom.variants import Variant, VariantOptions, make_variants
from tracer.errors import InputError


def variant_of(name):
    return next(make_variants([Student(name)], VariantOptions()))


@pytest.mark.parametrize(
    ("name", "slug"),
    [
        ("Мар'яна Щур", "maryana-shchur"),
        ("Zoë  Lee-Ray", "zoe-lee-ray"),
        ("李", "student"),
        ("a" * 23 + " b", "a" * 23),
    ],
)
def test_an_id_begins_with_the_name_in_plain_letters(name, slug):
    assert variant_of(name).id.rpartition("-")[0] == slug


def test_two_spellings_of_one_letter_give_one_variant():
    assert variant_of("Zo\u00eb").instance == variant_of("Zoe\u0308").instance


def test_a_student_who_draws_anothers_instance_draws_again(monkeypatch):
    drawn = [LAST_SORT, LAST_SORT, TIES]
    monkeypatch.setattr("tracer.classroom.variants.make_instance", lambda *_size: drawn.pop(0))
    variants = make_variants([Student("Ann"), Student("Bob")], VariantOptions(3, 2))
    assert [variant.instance for variant in variants] == [LAST_SORT, TIES]


@pytest.mark.parametrize("second_id", ["ann", "../bob", "Bob"])
def test_an_id_must_be_a_file_name_of_its_own(folder, second_id):
    variants = [Variant("ann", "Ann", TIES), Variant(second_id, "Bob", TIES)]
    (folder / "class.yaml").write_text(
        dump_class(IssuedClass(VariantOptions(), variants)), encoding="utf-8"
    )
    with pytest.raises(InputError, match="malformed or repeated"):
        read_class(folder)


def test_a_folder_that_is_no_class(folder):
    with pytest.raises(InputError, match=r"no class\.yaml"):
        read_class(folder)
