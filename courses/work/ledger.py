"""The one place where a mark is stored. It is never handed a score: it is handed facts, and works the score out.

Locks are taken in one order: the assignment, then its instances by id. Whatever staff decide holds the assignment's
lock, so decisions happen one at a time. A submission locks only its instance.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

from sqlalchemy import ColumnElement, Connection, bindparam, insert, select, update

from courses.rules.judging import Judgement
from courses.rules.scoring import Ruling, Sent, advance, counting_score, replay
from courses.work.decisions import DecisionKind
from courses.work.paper_work import PaperFacts, script_marks
from courses.work.work import UPDATE_INSTANCE, Work, fetch_works, in_batches
from db.engine import insert_if_new
from db.models import Assignment, Attempt, Decision, Instance, MarkChange, Submission
from generator.papers.blueprint import load_blueprint

_UPDATE_SUBMISSION = update(Submission).where(Submission.id == bindparam("submission"))
_SHOWN_AS_REGRADES = (DecisionKind.EDIT, DecisionKind.EXTENSION, DecisionKind.GROUP_DATES, DecisionKind.STUDENT)


@dataclass(frozen=True, slots=True)
class Entry:
    """A submission that is ready to be stored."""

    work: Work
    """As it stands with this submission counted."""
    sent: Sent
    request_key: str | None

    @classmethod
    def of(cls, work: Work, sent: Sent, request_key: str | None = None) -> "Entry":
        """Adds a submission to some work, in memory. An older draft of the same parts must not be marked after it."""
        sent.judgement["penalty"] = sent.penalty(work.sitting)
        after = replace(
            without_draft(work, sent.answers),
            standing=advance(work.standing, sent, work.sitting),
            submitted=work.submitted + 1,
            last_answers=sent.answers,
        )
        return cls(after, sent, request_key)

    @property
    def score(self) -> float:
        return counting_score(self.work.standing, self.work.decided)


@dataclass(frozen=True, slots=True)
class Change:
    """Work whose facts a decision has changed. Its `score` is still the one that was stored."""

    work: Work
    replaced: dict[str, Any] | None = None
    """What the decision took the place of. If given, the history has a row even if the mark stays as it was."""


def without_draft(work: Work, parts: Iterable[str]) -> Work:
    """The same work with no draft of these parts."""
    if not work.draft:
        return work
    draft = {name: text for name, text in work.draft.items() if name not in parts}
    times = {name: at for name, at in (work.draft_times or {}).items() if name in draft}
    return replace(work, draft=draft or None, draft_times=times or None)


def store_submissions(connection: Connection, entries: Sequence[Entry]) -> dict[int, int]:
    """Appends submissions and stores the marks that follow. Returns their ids, by instance.

    The instances must all differ, and be locked. One whose request key is stored already is passed over.
    """
    if not entries:
        return {}
    rows = [
        {
            "instance_id": each.work.id,
            "number": each.work.submitted,
            "request_key": each.request_key,
            "answers": each.sent.answers,
            "marked": each.sent.judgement,
            "submitted_at": each.sent.at,
            "saved_at": each.sent.saved_at,
        }
        for each in entries
    ]
    add = insert_if_new(connection, Submission, "instance_id", "id")
    ids = {row.instance_id: row.id for row in connection.execute(add, rows)}
    stored = [each for each in entries if each.work.id in ids]
    _write(connection, [(replace(each.work, score=each.score), _typed(each.work)) for each in stored])
    return ids


def store_decided(connection: Connection, decision: Decision, changes: Sequence[Change]) -> dict[int, float]:
    """Stores work as a decision leaves it, with its marks and their history. Returns the marks, by instance.

    The assignment and the instances must be locked.
    """
    if not changes:
        return {}
    assignment_id = changes[0].work.sitting.assignment_id
    revision = connection.scalars(select(Assignment.revision).filter_by(id=assignment_id)).one()
    replaced = {change.work.id: change.replaced for change in changes}
    works = (change.work for change in changes)
    marked = _with_marks(connection, [replace(work, decided=work.decided.under(work.sitting)) for work in works])
    _write(connection, [(after, _decided(after) | {"revision": revision}) for _, after in marked])
    kind = DecisionKind.REGRADE.value if decision.kind in _SHOWN_AS_REGRADES else decision.kind
    cause = {
        "decision_id": decision.id,
        "by_id": decision.by_id,
        "at": decision.at,
        "kind": kind,
        "reason": decision.reason,
    }
    # A script's first marks change none, and its corrections say what they replace.
    moves_are_news = decision.kind != DecisionKind.UPLOAD
    history = [
        cause
        | {"instance_id": new.id, "before": old.score, "after": new.score, "replaced": replaced.get(new.id) or None}
        for old, new in marked
        if replaced.get(new.id) is not None or (moves_are_news and new.score != old.score and new.id in replaced)
    ]
    if history:
        connection.execute(insert(MarkChange), history)
    return {after.id: after.score for _, after in marked}


def rescore(connection: Connection, decision: Decision, assignment_id: int, *where: ColumnElement[bool]) -> None:
    """Works marks out again after a change to dates or to what counts. No answer is graded again."""
    for batch in in_batches(connection, Attempt.assignment_id == assignment_id, *where, lock=True):
        stored, changes, judgements = submissions_of(connection, batch), [], {}
        for work in batch:
            sent = stored[work.id] if work.sitting.traits.online else {}
            for submission_id, each in sent.items():
                if (penalty := each.penalty(work.sitting)) != each.judgement["penalty"]:
                    judgements[submission_id] = cast(Judgement, {**each.judgement, "penalty": penalty})
            changes.append(Change(replace(work, standing=replay(sent.values(), work.sitting)) if sent else work))
        store_judgements(connection, judgements)
        store_decided(connection, decision, changes)


def apply_rulings(connection: Connection, attempt_id: int) -> None:
    """Gives newly dealt problems the marks that follow from rulings made before they were dealt."""
    marked = _with_marks(connection, fetch_works(connection, Instance.attempt_id == attempt_id))
    _write(connection, [(after, {}) for _, after in marked])


def submissions_of(connection: Connection, works: Sequence[Work]) -> Mapping[int, dict[int, Sent]]:
    """By instance, then by their own ids, in the order in which they were sent."""
    found: dict[int, dict[int, Sent]] = defaultdict(dict)
    if answered := [work.id for work in works if work.submitted]:
        for row in connection.execute(_SUBMISSIONS, {"instances": answered}):
            found[row.instance_id][row.id] = Sent(row.answers, row.marked, row.submitted_at, row.saved_at)
    return found


def store_judgements(connection: Connection, judgements: Mapping[int, Judgement]) -> None:
    """Replaces the verdicts on submissions, by id. What was typed, and when, stays as it is."""
    if judgements:
        connection.execute(_UPDATE_SUBMISSION, [{"submission": key, "marked": new} for key, new in judgements.items()])


_SUBMISSIONS = select(Submission).where(Submission.instance_id.in_(bindparam("instances"))).order_by(Submission.number)


def _with_marks(connection: Connection, works: Sequence[Work]) -> list[tuple[Work, Work]]:
    """Each beside a copy with its new mark. On paper one mark can change which others count, so those come too."""
    if not works or works[0].sitting.traits.online:
        dropped = {work.id for work in works if work.decided.ruling is Ruling.DROPPED}
        return [
            (work, replace(work, score=counting_score(work.standing, work.decided), counted=work.id not in dropped))
            for work in works
        ]
    changed, scripts = {work.id: work for work in works}, defaultdict(list)
    attempts = {work.sitting.attempt_id for work in works}
    for work in fetch_works(connection, Instance.attempt_id.in_(attempts), lock=True):
        scripts[work.sitting.attempt_id].append(changed.get(work.id, work))
    blueprint = connection.scalars(select(Assignment.blueprint).filter_by(id=works[0].sitting.assignment_id)).one()
    plan, pairs = load_blueprint(str(blueprint)), []
    for script in scripts.values():
        facts = {str(work.label): PaperFacts(work.standing, work.decided, bool(work.submitted)) for work in script}
        scores, counted = script_marks(plan, facts)
        pairs += [
            (work, replace(work, score=scores[str(work.label)], counted=work.label in counted)) for work in script
        ]
    return [(old, new) for old, new in pairs if old.id in changed or old != new]


def _typed(work: Work) -> dict[str, Any]:
    return {name: getattr(work, name) for name in ("submitted", "last_answers", "draft", "draft_times")}


def _decided(work: Work) -> dict[str, Any]:
    decided = work.decided
    return {name: getattr(work, name) for name in ("template", "digest", "record", "submitted", "regrade_id")} | {
        "floor": decided.floor,
        "override": decided.override,
        "override_is_floor": decided.override_is_floor,
        "by_hand": decided.by_hand or None,
    }


def _write(connection: Connection, rows: Sequence[tuple[Work, dict[str, Any]]]) -> None:
    states = [
        {"instance": work.id, "standing": work.standing, "score": work.score, "counted": work.counted, **columns}
        | {"unswept": work.sitting.traits.assessed}
        for work, columns in rows
    ]
    if states:
        connection.execute(UPDATE_INSTANCE, states)
