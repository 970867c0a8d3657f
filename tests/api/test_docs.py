import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from courses.core import limits
from generator.templates.source import Source
from tests.api.school import running_server

DOCS = Path(__file__).parents[2] / "docs"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(), re.DOTALL)


@pytest.mark.skipif(
    not os.environ.get("CI") and not (shutil.which("curl") and shutil.which("jq")), reason="needs curl and jq"
)
def test_the_walk_through_prints_what_it_says(tmp_path):
    script = "".join(blocks("api.md", "sh"))
    with running_server(f"sqlite:///{tmp_path}/loadcase.db") as (_, client):
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        environment = {"PATH": path, "URL": str(client.base_url).rstrip("/")}
        command = ["bash", "-euo", "pipefail", "-c", script]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=120)
    assert (done.stderr, done.stdout.splitlines()) == ("", re.findall(r"^# (.*)", script, re.MULTILINE))


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_the_course_guides_assignment_can_be_set(school):
    (text,) = blocks("courses.md", "yaml")
    assert school.lecturer.post(f"{school.course}/assignments", Source(text).data)["problem_count"] == 3


def test_every_limit_is_stated():
    stated = re.findall(r"^\| `([A-Z_]+)` \| ([\d,]+) \|", (DOCS / "deployment.md").read_text(), re.MULTILINE)
    assert dict(stated) == {name: f"{value:,}" for name, value in vars(limits).items() if name.isupper()}
