"""The public `tracer.check` function, which reads an answer and passes it to the checker."""

from collections.abc import Mapping

from tracer.checking.report import Report, check_answer
from tracer.core.instance import Instance
from tracer.files.answers import answer_in, tree_of
from tracer.files.decoding import Source
from tracer.files.instances import Opened, open_file
from tracer.files.source_location import Origin, located


def check(instance: Instance, answer: Mapping[str, object] | Source) -> Report:
    """Mark a hand calculation: a path, or a mapping with the keys of an answer sheet.

    An answer that cannot be read, or has nothing in it, raises ValueError.
    """
    opened = Opened(tree_of(answer), Origin()) if isinstance(answer, Mapping) else open_file(answer)
    with located(opened.origin.at()):
        return check_answer(instance, answer_in(opened.document, opened.origin, instance))
