"""Keeps problems as they were shown. Drawing one costs more than all else in a request, and it is shown many times."""

import pickle
import threading
import zlib
from collections.abc import Mapping
from typing import NamedTuple

from courses.core.cache import Cache
from courses.core.problem_store import stored_problem, text_digest
from courses.rules.release import Shown
from courses.work.views import ProblemContent, content_of
from db.engine import Database
from generator.decimal_mark import shown_with
from generator.problem import Part


class Rendered(NamedTuple):
    content: ProblemContent
    parts: Mapping[str, Part]
    hints: tuple[str, ...]


# Packed, a problem takes about 2 kB, and every reader gets a copy of their own to fill in.
_packed = Cache[bytes](30_000_000, len)
# Threads that draw at once finish no sooner, and each slows the thread that holds the database's lock to commit.
_drawing = threading.Lock()


def rendered_problem(
    database: Database, digest: str, record: str, shown: Shown, *, hints: bool, decimal_mark: str
) -> Rendered:
    """A stored problem as it is shown. It may wait for its turn, so hold no connection."""
    key = text_digest(repr((digest, record, shown, hints, decimal_mark)))
    if (packed := _packed.get(key)) is None:
        with database.connect() as connection:
            problem = shown_with(stored_problem(connection, digest, record), decimal_mark)
        with _drawing:
            drawn = Rendered(content_of(problem, shown), dict(problem.parts), problem.hints if hints else ())
        _packed.put(key, zlib.compress(pickle.dumps(drawn), 1))
        return drawn
    copy: Rendered = pickle.loads(zlib.decompress(packed))
    return copy
