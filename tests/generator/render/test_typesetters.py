import subprocess

import pytest

from generator.render.typeset import MissingGlyphError, TypesettingError, to_pdf
from generator.render.typesetters import FEWEST_FOR_PROCESSES, typesetters

NAMES = [{"names": [f"Student {number:03}"]} for number in range(1, 5)]


@pytest.fixture
def started(monkeypatch):
    """The processes that the test starts."""
    processes = []

    class Noted(subprocess.Popen):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            processes.append(self)

    monkeypatch.setattr(subprocess, "Popen", Noted)
    return processes


@pytest.mark.parametrize(
    ("documents", "jobs", "count"), [(FEWEST_FOR_PROCESSES, 2, 2), (FEWEST_FOR_PROCESSES - 1, 2, 0), (600, 1, 0)]
)
def test_threads_and_processes_give_the_same_files_and_errors(started, documents, jobs, count):
    with typesetters(documents, jobs=jobs) as typeset:
        unprintable = typeset("names", {"names": ["漢"]})
        files = [typeset("names", data) for data in NAMES]
        with pytest.raises(MissingGlyphError, match="no font holds the character 漢"):
            unprintable.result()
        assert [file.result() for file in files] == [to_pdf("names", data) for data in NAMES]
    assert [process.poll() is not None for process in started] == [True] * count


def test_a_process_that_is_killed_is_reported(started):
    with typesetters(FEWEST_FOR_PROCESSES, jobs=2) as typeset:
        for process in started:
            process.kill()
            process.wait()
        with pytest.raises(TypesettingError, match="has stopped"):
            typeset("names", NAMES[0]).result()
