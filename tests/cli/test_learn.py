import json

from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.files.user_folder import data_folder


def test_the_list_tells_seen_from_passed_and_json_counts_both_as_done(tracer):
    Progress().save("01-shop", LessonRecord(done=True, score=0.4))
    Progress().save("02-running-sum", LessonRecord(done=True, score=0.85))
    first, second = tracer("learn --list").out.splitlines()[1:3]
    assert first.endswith(" seen 40%") and second.endswith(" ✓ 85%")
    listed = json.loads(tracer("learn --list --json").out)
    assert [lesson["done"] for lesson in listed[:3]] == [True, True, False]


def test_reset_sets_the_remembered_mistakes_aside_too(tracer):
    Progress().save("01-shop", LessonRecord(done=True))
    (data_folder() / "mistakes.json").write_text('{"format": 1, "mistakes": {}}', encoding="utf-8")
    out = tracer("learn --reset").out
    assert "progress.old-1.json" in out and "mistakes.old-1.json" in out
    assert "no progress" in tracer("learn --reset").out
