"""How work on paper differs once it is stored: marks by hand, written answers, and a choice of questions."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from sqlalchemy import Connection, select, update

from courses.rules.release import Shown
from courses.rules.rules import Release, Rules
from courses.rules.scoring import Outcome, mark
from db.models import Assignment, Attempt, Instance, Question
from generator.papers.blueprint import load_blueprint
from generator.papers.choices import counted_slots
from generator.papers.marking import UNMARKED
from generator.papers.outline import WRITTEN
from generator.problem import Problem
from generator.results import PartResult
from grader.policy import Policy
from grader.verdict import Status


def is_written(problem: Problem) -> bool:
    """A derivation or a theory question, which only a person can mark."""
    return problem.kind != "numerical" and not problem.setting.multiple_choice


def mark_on_paper(
    problem: Problem, answers: Mapping[str, str], by_hand: Mapping[str, float], policy: Policy
) -> Outcome:
    """A mark by hand stands in place of the grader's, but the answer beside it is still followed through."""
    if is_written(problem):
        worth, unreadable = {WRITTEN: problem.max_score}, dict.fromkeys(answers, UNMARKED)
        unmarked = PartResult(Status.INVALID, "unreadable", UNMARKED, "", 0.0, problem.max_score)
        standing, verdicts, tried = {}, {WRITTEN: asdict(unmarked)}, []
    else:
        worth = {name: part.marks for name, part in problem.parts.items()}
        # Nobody is waiting to mend an answer, so the grader's own verdict on it can give nothing away.
        rules = Rules(counts="last", release=Release(marks="at_once"), policy=policy)
        graded = mark(problem, {}, {name: text for name, text in answers.items() if name in worth}, rules, 0.0)
        standing = graded.standing
        verdicts, tried, unreadable = (graded.marked[key] for key in ("parts", "tried", "unreadable"))
    for name in by_hand.keys() & worth.keys():
        score = min(by_hand[name], worth[name])
        status = Status.CORRECT if score == worth[name] else Status.PARTIAL if score else Status.INCORRECT
        verdicts[name] = asdict(PartResult(status, "by-hand", "Marked by hand.", "", score, worth[name]))
        standing[name] = {"answer": answers.get(name, ""), "tries": 1, "earned": score, "score": score}
    marked = {
        "parts": verdicts,
        "tried": [name for name in tried if name not in by_hand],
        "unreadable": {name: why for name, why in unreadable.items() if name not in by_hand},
        "penalty": 0.0,
        "by_hand": dict(by_hand),
    }
    return Outcome(standing, marked)


def as_printed(problem: Problem, face: dict[str, Any], shown: Shown) -> dict[str, Any]:
    """The fields of a `ProblemContent`, with a written question in place of the form that it takes on screen."""
    if not is_written(problem):
        return face
    written = face | {"statement": problem.written.statement, "parts": {}, "keys": None}
    return written | ({"solution": problem.written.scheme} if shown.solutions else {})


def lock_script(connection: Connection, attempt_id: int) -> None:
    """Before any of its problems, as a change to one may change which of the others count."""
    connection.execute(select(Attempt.id).filter_by(id=attempt_id).with_for_update(key_share=True))


def recount(connection: Connection, attempt_id: int) -> None:
    """Chooses the student's best questions again. The script must be locked."""
    blueprint = connection.scalars(select(Assignment.blueprint).join(Attempt).where(Attempt.id == attempt_id)).one()
    columns = (Instance.id, Instance.score, Instance.submitted, Instance.override, Instance.counted, Question.label)
    rows = connection.execute(select(*columns).join(Question).where(Instance.attempt_id == attempt_id)).all()
    attempted = {row.label for row in rows if row.submitted or row.override is not None}
    counted = counted_slots(load_blueprint(str(blueprint)), {row.label: row.score for row in rows}, attempted)
    if turned := [row.id for row in rows if row.counted != (row.label in counted)]:
        connection.execute(update(Instance).where(Instance.id.in_(turned)).values(counted=~Instance.counted))
