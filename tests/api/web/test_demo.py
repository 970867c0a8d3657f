import os
import re
import signal
import subprocess
from contextlib import contextmanager

import httpx
from sqlalchemy import select

from api.server import listen
from db.models import Submission
from loadcase.cli import main
from tests.api.school import LOADCASE, User


@contextmanager
def demo(folder, port):
    command = [*LOADCASE, "demo", "--port", port]
    # The demo must leave alone the database of a real site.
    settings = os.environ | {"LOADCASE_DB": f"sqlite:///{folder}/real.db"}
    with subprocess.Popen(command, cwd=folder, env=settings, stdout=subprocess.PIPE, text=True) as process:
        try:
            said = ""
            while "Loadcase is at" not in said and (line := process.stdout.readline()):
                said += line
            with httpx.Client(base_url=said.split()[-1], timeout=60, trust_env=False) as client:
                yield said, *(User(client, code) for code in re.findall(r"/sign-in\S*#(\S+)", said))
        finally:
            process.send_signal(signal.SIGINT)


def test_the_demo_marks_prints_serves_and_can_be_run_again(tmp_path):
    with demo(tmp_path, "0") as (said, lecturer, first_student):
        assert all(word in said for word in ("missing-unit", "diameter-as-radius", "carried", " correct"))
        assert (lecturer.get("/me")["role"], first_student.get("/me")["name"]) == ("lecturer", "Student 001")
        book = lecturer.get("/courses/1/gradebook")
        assert re.search(rf"Student 001 +{book['items'][0]['marks']['2']['score']:g} ", said)

    with listen("127.0.0.1", 0) as taken, demo(tmp_path, str(taken.getsockname()[1])) as (said, lecturer, student):
        assert "Using another port" in said and "from an earlier run" in said
        assert lecturer.get("/courses")["total"] == 1 and lecturer.get("/courses/1/gradebook") == book
        assert student.get("/me") == User(student.client, first_student.token).get("/me")
    assert not (tmp_path / "real.db").exists()


def test_the_demo_refuses_a_real_sites_database(school, database_url, capsys):
    assert main(["demo", "--port", "0", "--db", database_url]) == 2
    assert "holds a real site" in capsys.readouterr().err
    with school.site.database.connect() as connection:
        assert connection.scalar(select(Submission.id)) is None
