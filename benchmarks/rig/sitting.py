"""A class sits a quiz at a running server, and the database is then checked against what was acknowledged."""

import asyncio
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from sqlalchemy import select

from benchmarks.rig import routes
from benchmarks.rig.classroom import Answered, Students
from benchmarks.rig.client import FormRequest, Request, run_clients
from benchmarks.rig.crowd import Crowd, Fault, Outcome
from benchmarks.rig.quiz import QUIZ
from db.models import Attempt, Instance, Submission

_GRADEBOOK = "/courses/1/gradebook"
EARLY = 6
"""Students who sit it beforehand, untimed, so that the workers have loaded what they need."""


class Way(Enum):
    API = "API"
    PAGES = "pages alone"
    BROWSER = "browser"
    """The pages, with their static files and a reading of each answer."""


@dataclass(frozen=True, slots=True)
class Sat:
    opening: Outcome
    closing: Outcome
    marking: Outcome
    """The lecturer opens the gradebook as the last student leaves, and waits for whatever is not yet marked."""
    discrepancies: int


def sit(
    port: int,
    room: Students,
    quiz: int,
    way: Way,
    a_second: float,
    faults: Sequence[Fault] = (),
    cpu_seconds: Callable[[], float] = lambda: 0.0,
) -> Sat:
    """All but the first `EARLY` open the quiz at this rate; then they answer it and hand it in at the same rate."""
    people, pages = list(room.tokens), way is not Way.API
    answered: list[Answered] = []
    replies: dict[tuple[str, str], int] = {}

    async def both_minutes(crowd: Crowd, who: list[int], files: list[str], faults: Sequence[Fault]) -> list[Outcome]:
        starts = {person: routes.opening(quiz, room.tokens[person], files, pages=pages) for person in who}
        opening = await crowd.arrive(starts, faults)
        # Our own connections may be to a PostgreSQL that has since been restarted.
        room.site.database.close()
        theirs = defaultdict(list)
        for each in await asyncio.to_thread(room.answers, Attempt.person_id.in_(who)):
            theirs[each.person_id].append(each)
            answered.append(each)
        readers = opening.readers if way is Way.BROWSER else {}
        ends: Mapping[int, Sequence[Request]] = {
            person: routes.closing(own, pages=pages, readers=readers.get(room.tokens[person]))
            for person, own in theirs.items()
        }
        closing = await crowd.arrive(ends, faults)
        crowd.leave()
        replies.update(opening.replies | closing.replies)
        if errors := opening.errors + closing.errors:
            print(*errors[:5], sep="\n", file=sys.stderr)
        return [opening, closing]

    async def everybody() -> list[Outcome]:
        early, rest = people[:EARLY], people[EARLY:]
        files = await routes.files_of_quiz(port, quiz, room.tokens[early[0]]) if way is Way.BROWSER else []
        warming = await both_minutes(Crowd(port, early, 100), early, files, ())
        minutes = await both_minutes(Crowd(port, rest, a_second, cpu_seconds), rest, files, faults)
        minutes[0].errors += [error for outcome in warming for error in outcome.errors]
        lecturer = Crowd(port, [0], 1000, cpu_seconds)
        marking = await lecturer.arrive({0: [FormRequest("GET", _GRADEBOOK, room.lecturer_token)]})
        lecturer.leave()
        return [*minutes, marking]

    opening, closing, marking = run_clients(everybody())
    return Sat(opening, closing, marking, count_discrepancies(room, answered, None if pages else replies))


def count_discrepancies(
    room: Students, answered: Sequence[Answered], replies: dict[tuple[str, str], int] | None
) -> int:
    """Rows that should be in the database and are not, or are and should not be. Pages reply with no ids to compare."""

    def named(*ids: object) -> tuple[object, ...]:
        return () if replies is None else ids

    expected: Counter[tuple[object, ...]] = Counter()
    receipts, attempts = replies or {}, defaultdict(set)
    for (token, path), id_ in receipts.items():
        if not path.endswith("submissions"):
            attempts[token].add(id_)
    for person, token in room.tokens.items():
        expected.update({(person, named(attempt), "handed in"): len(QUIZ) for attempt in attempts[token] or [0]})
    for each in answered:
        ids = named(receipts.get((each.request.token, each.request.path)), each.request.key)
        expected[ids, each.instance_id, str(each.answers), each.score, 1] += 1
    room.site.database.close()
    with room.site.database.connect() as connection:
        dealt = select(Attempt.person_id, Attempt.id, Attempt.finished_at).outerjoin(Instance)
        found: Counter[tuple[object, ...]] = Counter(
            (person, named(attempt), finished and "handed in")
            for person, attempt, finished in connection.execute(dealt)
        )
        sent = Submission.id, Submission.request_key, Submission.instance_id, Submission.answers
        for row in connection.execute(select(*sent, Instance.score, Instance.submitted).join(Instance)):
            score = row.score if room.marked_here else None
            found[named(row.id, row.request_key), row.instance_id, str(row.answers), score, row.submitted] += 1
    return (expected - found).total() + (found - expected).total()
