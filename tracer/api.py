"""The public `tracer.check` function, which reads an answer and passes it to the checker."""

from collections.abc import Mapping

from tracer.checking.report import Report, check_answer
from tracer.core.instance import Instance
from tracer.files.answers import read_answer, to_yaml_tree
from tracer.files.decoding import Source
from tracer.files.instances import OpenedFile, open_file
from tracer.files.source_location import Origin, errors_at


def check(instance: Instance, answer: Mapping[str, object] | Source) -> Report:
    """Mark a hand calculation: a path, or a mapping with the keys of an answer sheet.

    An answer that cannot be read, or has nothing in it, raises ValueError.
    """
    opened = (
        OpenedFile(to_yaml_tree(answer), Origin())
        if isinstance(answer, Mapping)
        else open_file(answer)
    )
    with errors_at(opened.origin.at()):
        return check_answer(instance, read_answer(opened.document, opened.origin, instance))
