"""Starting a quiz that was set beforehand, against resuming it: over HTTP, one student at a time."""

from collections.abc import Iterator
from statistics import median

from benchmarks.report import Row, scaled
from benchmarks.rig import routes
from benchmarks.rig.client import seconds_for
from benchmarks.rig.quiz import SetQuiz, set_quiz
from benchmarks.rig.servers import running, serve_command
from benchmarks.rig.stores import database_kinds, empty_store, scratch_folder

STUDENTS = 240
ROUNDS = 6
"""The first warms the worker up, and is not counted."""
MOST_COST = 2.5


def run(size: float) -> Iterator[Row]:
    with set_quiz() as quiz:
        for kind in database_kinds():
            yield from compare(quiz, kind, scaled(STUDENTS, size, least=2 * ROUNDS))


def compare(quiz: SetQuiz, kind: str, students: int) -> Iterator[Row]:
    """Half of the class comes by the API, and half by the pages."""
    with (
        scratch_folder() as folder,
        empty_store(kind, folder) as store,
        quiz.copied_to(store, students) as room,
        running(serve_command(), store.url, folder / "server.log") as server,
    ):
        for pages in (False, True):
            sent = [routes.opening(quiz.id, token, [], pages=pages)[0] for token in room.tokens.values()][pages::2]
            rounds = [sent[n::ROUNDS] for n in range(ROUNDS)]
            times = [[seconds_for(server.port, each) / len(each) for _ in ("start", "resume")] for each in rounds]
            start, resume = (median(column) for column in zip(*times[1:], strict=True))
            work = f"Start a quiz by {'pages' if pages else 'API'}, {kind} ({start / resume:.2f} times the cost)"
            yield Row(work, "Resuming it", start, resume, target=1 / MOST_COST)
