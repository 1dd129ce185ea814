"""Names the records of kept work, for a list."""

import time
from collections.abc import Iterable, Iterator

from tracer.kept_work.record import Work
from tracer.kept_work.store import Record
from tracer.language import _


def work_title(work: Work) -> str:
    return _("The data that you began to type") if work.is_homework else work.session.title


def label_records(records: Iterable[Record]) -> Iterator[tuple[str, Record]]:
    """No two labels are the same."""
    labels: set[str] = set()
    for record in records:
        parts = [work_title(record.work)]
        if count := len(record.work.session.sheet.filled_cells()):
            parts.append(_("answers: {count}").format(count=count))
        parts.append(time.strftime("%Y-%m-%d %H:%M", time.localtime(record.time)))
        label = " · ".join(parts)
        while label in labels:
            label += " "
        labels.add(label)
        yield label, record
