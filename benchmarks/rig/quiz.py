"""A class whose quiz was set beforehand. It is made once, and each run sits a copy of it."""

import io
import json
import subprocess
import sys
import tarfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from itertools import islice
from pathlib import Path

from benchmarks.rig.classroom import TEN_TOPICS, Classroom, Students, Typed
from benchmarks.rig.stores import Store, scratch_folder
from courses.core.site import Site
from db.backup import restore
from db.engine import Database
from db.migrate import copy_sqlite, open_database

QUIZ = (*TEN_TOPICS[:9], "beams.shear-moment-2-composed")
RELEASE, _COMMIT = "0.2.0", "64f18b8"
_SET_BY_THE_RELEASE = f"""
import json, sys
import courses.site  # Only the release has this module, so no other code can be taken for it.
from benchmarks.rig.classroom import Classroom
with Classroom.at(sys.argv[1], int(sys.argv[2])) as room:
    print(json.dumps([room.assign("quiz", {QUIZ!r}, time_limit=60), room.lecturer_token, list(room.tokens.items())]))
"""


class SetQuiz:
    """Set by the present code, and dealt ahead."""

    tree: Path | None = None
    """Where the code that serves it is, if not here."""

    def __init__(self, room: Classroom) -> None:
        self.room, self.id = room, room.assign("quiz", QUIZ, time_limit=60)
        self._dealing_seconds, self._typed = 0.0, dict[tuple[str, str], Typed]()

    @property
    def dealing_seconds(self) -> float:
        """The processor time that dealing ahead took for a student."""
        return self._dealing_seconds / len(self.room.tokens)

    @contextmanager
    def copied_to(self, store: Store, students: int) -> Iterator[Students]:
        """Fills an empty store, and gives this many of the class."""
        self.room.enrol(students)
        start = time.process_time()
        self.room.deal_ahead()
        self._dealing_seconds += time.process_time() - start
        with scratch_folder() as folder:
            original = Path(str(self.room.site.database.url.database))
            copy = folder / "copy.db" if store.cluster else Path(store.url.removeprefix("sqlite:///"))
            copy_sqlite(original, copy)
            with closing(open_database(store.url)) as database:
                if store.cluster:
                    restore(copy, database)
                    with database.transaction() as connection:
                        connection.exec_driver_sql("ANALYZE ready_problems, people, credentials")
                tokens = dict(islice(self.room.tokens.items(), students))
                yield Students(Site(database), self.room.lecturer_token, tokens, self._typed)


class ReleasedQuiz:
    """Set and served by the last release, which deals as students come."""

    id = 0

    def __init__(self, tree: Path) -> None:
        self.tree = tree

    @contextmanager
    def copied_to(self, store: Store, students: int) -> Iterator[Students]:
        """Fills an empty store with a class of this size."""
        command = [sys.executable, "-c", _SET_BY_THE_RELEASE, store.url, str(students)]
        self.id, lecturer, tokens = json.loads(subprocess.check_output(command, cwd=self.tree))
        with closing(Database(store.url)) as database:
            yield Students(Site(database), lecturer, dict(tokens), marked_here=False)


@contextmanager
def set_quiz() -> Iterator[SetQuiz]:
    """A quiz in a temporary folder."""
    with scratch_folder() as folder, Classroom.at(f"sqlite:///{folder}/original.db", 1) as room:
        yield SetQuiz(room)


@contextmanager
def released_quiz() -> Iterator[ReleasedQuiz | None]:
    """The same quiz under the last release, which is taken from the repository. None if it is not there."""
    if (archive := _archive()) is None:
        print(f"Release {RELEASE} is left out: this is not a clone that holds commit {_COMMIT}.", file=sys.stderr)
        yield None
        return
    with scratch_folder() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
        yield ReleasedQuiz(folder)


@cache
def _archive() -> bytes | None:
    try:
        return subprocess.check_output(["git", "archive", _COMMIT], cwd=Path(__file__).parents[2])
    except (OSError, subprocess.CalledProcessError):
        return None
