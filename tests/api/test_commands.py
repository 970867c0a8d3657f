import io
import json

from loadcase.cli import main
from tests.api.school import BANK, BAR


def test_a_lecturers_chores_from_the_command_line(school, database_url, tmp_path, monkeypatch, capsys):
    def run(*words, status=0):
        assert main([*map(str, words), "--db", database_url]) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    def chore(*words):
        return json.loads(run("course", *words, "--bank", BANK))

    monkeypatch.delenv("LOADCASE_TOKEN", raising=False)
    assert "LOADCASE_TOKEN" in run("course", "list", status=2)
    (token,) = run("token", "--email", "a@example.edu").splitlines()
    monkeypatch.setenv("LOADCASE_TOKEN", token)
    assert "not a time zone" in run("course", "new", "Solids", "--timezone", "Mars", status=2)
    course = chore("new", "Solids", "--timezone", "Asia/Kolkata")["id"]
    (tmp_path / "roster.csv").write_text("Roll No,Name\n001,Student 001\n")
    assert "token" in chore("roster", course, tmp_path / "roster.csv")["students"][0]
    assert "token" in chore("reissue", course, "001")["students"][0]
    (tmp_path / "hw.yaml").write_text(f"title: HW\ndue: 2099-03-08T17:00\nproblems: [{{template: {BAR}}}]")
    homework = chore("assign", course, tmp_path / "hw.yaml")["id"]
    assert chore("extend", homework, "001", "--due", "2099-03-09T17:00")["due"] == "2099-03-09T17:00:00+05:30"
    assert chore("regrade", homework, "--tolerance", "2%", "--apply")["applied"]
    assert chore("statistics", homework)["max_score"] == 5
    assert chore("release", homework)["state"] == chore("list")[0]["assignments"][0]["state"] == "closed"
    assert run("course", "gradebook", course).splitlines() == ["id,name,email,HW,total", "001,Student 001,,,0"]
    assert "no such course" in run("course", "gradebook", school.course_id, status=2)

    monkeypatch.setattr("sys.stdin", io.StringIO("a new pass phrase\n"))
    run("token", "--email", "a@example.edu", "--password")
    proof = {"email": "a@example.edu", "password": "a new pass phrase"}
    assert school.client.post("/v1/session", json=proof).status_code == 201
    assert "rows" in run("backup", tmp_path / "backup.db")
    assert "not empty" in run("restore", tmp_path / "backup.db", status=2)
