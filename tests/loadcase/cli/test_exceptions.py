"""Each chore for when things go wrong has its effect, and can be taken back."""

import json

import pytest

from loadcase.cli import main
from tests.api.school import BANK, BAR


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_the_chores_and_their_undoing(school, database_url, monkeypatch, capsys, tmp_path):
    monkeypatch.setenv("LOADCASE_TOKEN", school.lecturer.token)
    homework = school.assign(problems=[{"template": BAR, "count": 2}], due="2090-01-01T10:00", draft=True)
    number, course = homework.rpartition("/")[2], str(school.course_id)

    def chore(*words):
        assert not main(["course", *map(str, words), "--db", database_url, "--bank", str(BANK)])
        return json.loads(capsys.readouterr().out or "null")

    chore("publish", number)
    work, _ = school.students[0].start(homework)
    work.submit(sigma=work.right()["sigma"])
    ids = work.attempt.rpartition("/")[2], work.problem["id"]
    query = work.user.post(f"{work.path}/queries", {"part": "delta", "text": "Why?"})["id"]
    assert chore("queries", course, "--state", "open")["total"] == 1
    for doing, undoing, total in [
        (("rule", number, 2, "full_marks", "--reason", "Faulty"), ("rule", number, 2, "--undo"), 7),
        (("excuse", number, "001", "--reason", "Ill"), ("excuse", number, "001", "--undo"), 0),
        (("mark", *ids, "--part", "delta", "--score", 1), ("mark", *ids, "--part", "delta"), 3),
        (("mark", *ids, "--score", 4, "--floor", "--reason", "Seen"), ("mark", *ids, "--reason", "Mistake"), 4),
        (("answer", query, "--reply", "Agreed", "--score", 3), ("answer", query, "--undo"), 5),
    ]:
        assert [(chore(*words), school.totals()[0])[1] for words in (doing, undoing)] == [total, 2], doing

    def due():
        return work.user.get(homework)["rules"]["due"][:4]

    assert chore("student", course, "001", "--group", "A")["section"] == "A"
    (tmp_path / "change.yaml").write_text("due: 2091-01-01T10:00\n")
    chore("edit", number, tmp_path / "change.yaml")
    for name, who, undone in (
        ("group-dates", ["A"], "A"),
        ("extend", ["A", "--group"], "001"),
        ("retake", ["001"], "001"),
    ):
        chore(name, number, *who, "--due", "2092-01-01T10:00", "--reason", "Field trip")
        assert due() == "2092", name
        chore(name, number, undone, "--undo")
        assert due() == "2091", name
    chore("correct", number, 1, "--notice", "It is steel.")
    assert work.view()["notice"] == "It is steel." and chore("to-mark", number)["items"] == []
    assert chore("history", course)["items"][0]["kind"] == "correction"
