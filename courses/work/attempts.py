"""Shows an attempt, gives its hints, and hands it in."""

from collections.abc import Mapping

from pydantic import Field

from courses.core.errors import NotFoundError, RefusedError
from courses.core.site import Caller
from courses.rules.judging import WORKING
from courses.rules.release import EVERYTHING, NOTHING, Shown, shown_in
from courses.rules.scoring import Sent, earned_score, part_score
from courses.rules.tries import tries_left, working_tries_left
from courses.work.attempt_head import WORKS, AttemptHead, NamedSitting, head_of, named_sitting
from courses.work.drafts import await_answers, settle_drafts
from courses.work.handing_in import hand_in
from courses.work.ledger import submissions_of
from courses.work.marking_behind import mark_later
from courses.work.paper_work import as_printed
from courses.work.readers import under_policy
from courses.work.rendered import Style, fetch_rendered, rendered_problem
from courses.work.seen import note_seen
from courses.work.views import Correction, ProblemView, submission_view
from courses.work.withholding import require_practisable, withheld_templates
from courses.work.work import UPDATE_INSTANCE, Work, own_work, why_not_found
from db.models import Attempt, Instance

_RECENT_PRACTICE = 10


class AttemptView(AttemptHead):
    problems: list[ProblemView] = Field(description=f"For practice, the latest {_RECENT_PRACTICE}.")


def get_attempt(
    caller: Caller, attempt_id: int, only: int | None = None, *, marking_can_wait: bool = False
) -> AttemptView:
    """An attempt with its problems: what is released for its student, and everything for staff.

    `only` narrows `problems` to one; the totals stay whole. A caller who can show drafts in place of submissions says
    that `marking_can_wait`: in a rush, a quiz that is over and shows no marks yet is then marked afterwards.
    """
    with caller.read() as session:
        named = named_sitting(session, caller, attempt_id, own=False)
        sitting, own = named.sitting, named.sitting.person_id == caller.actor.id
        shown = shown_in(session.connection(), sitting, caller.now) if own else EVERYTHING
    if own and not sitting.keys_seen and sitting.traits.assessed and shown.was_held_back(sitting.rules):
        # Seeing the results ends the attempt, which must not shut out answers that arrived in time and are in a queue.
        await_answers()
    if sitting.traits.timed and sitting.is_over(caller.now):
        if marking_can_wait and shown == NOTHING and caller.site.pressure.is_high:
            mark_later(caller.site, attempt_id)
        else:
            settle_drafts(caller.site.database, caller.now, Attempt.id == attempt_id)
    if own:
        note_seen(caller.site.database, [(sitting, shown)])
    return _attempt_view(caller, named, shown, only)


def get_problem(caller: Caller, attempt_id: int, problem_id: int) -> ProblemView:
    """One problem of an attempt."""
    return get_attempt(caller, attempt_id, only=problem_id).problems[0]


def finish_attempt(caller: Caller, attempt_id: int) -> AttemptView:
    """Hands a quiz in, and shows it."""
    hand_in(caller, attempt_id)
    return get_attempt(caller, attempt_id)


def take_hint(caller: Caller, attempt_id: int, problem_id: int) -> ProblemView:
    """Adds the next hint to those that a problem shows."""
    with caller.site.database.transaction() as connection:
        if work := own_work(connection, caller, attempt_id, problem_id, lock=True):
            if not work.sitting.rules.hints:
                raise RefusedError("no_hints", "this assignment gives no hints")
            work.sitting.require_open(caller.now)
            require_practisable(connection, work.sitting, work.template, caller.now)
            taken = min(work.hints_taken + 1, len(work.problem(connection).hints))
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, "hints_taken": taken})
    if not work:
        raise why_not_found(caller, attempt_id)
    return get_problem(caller, attempt_id, problem_id)


def _attempt_view(caller: Caller, named: NamedSitting, shown: Shown, only: int | None) -> AttemptView:
    sitting, query, practice = named.sitting, WORKS, not named.sitting.traits.assessed
    if practice:
        query = (query.where(Instance.id == only) if only else query).limit(_RECENT_PRACTICE)
    with caller.site.database.connect() as connection:
        rows = connection.execute(query, {"attempt": sitting.attempt_id}).all()[::-1]
        # Others may have yet to sit a paper, so even its questions wait for the marks.
        sealed = not sitting.traits.online and not shown.marks
        wanted = [(Work.of(row, sitting), row.correction) for row in rows if only in (None, row.id) and not sealed]
        if only is not None and not wanted:
            raise NotFoundError("problem")
        submissions = submissions_of(connection, [work for work, _ in wanted])
        if not practice:
            fetch_rendered(connection, [work for work, _ in wanted], Style.of(sitting.rules, shown))
        practising = practice and not sitting.trial
        withheld = (
            withheld_templates(connection, sitting.course_id, caller.now, sitting.person_id) if practising else ()
        )
    problems = []
    for work, correction in wanted:
        seen = EVERYTHING if work.revealed and work.template not in withheld else shown
        problem = _problem_view(caller, work, submissions[work.id], seen)
        problems.append(Correction(**correction).applied_to(problem) if correction else problem)
    marks = [problem.max_score for problem in problems] if practice else [row.marks for row in rows]
    return AttemptView(**vars(head_of(named, rows, marks, shown, caller.now)), problems=problems)


def _problem_view(caller: Caller, work: Work, submissions: Mapping[int, Sent], shown: Shown) -> ProblemView:
    database, sitting, standing, decided = caller.site.database, work.sitting, work.standing, work.decided
    rendered = rendered_problem(database, work, Style.of(sitting.rules, shown))
    content, hints = rendered.content, rendered.hints
    if not sitting.traits.online:
        with database.connect() as connection:
            content = as_printed(work.problem(connection), content, shown)
    left, draft = tries_left(content.parts, standing, sitting), dict(work.draft or {})
    for name, part in content.parts.items():
        own, by_hand = standing.get(name), decided.by_hand.get(name)
        part.tries_left, part.answer = left.get(name), own["answer"] if own else None
        if name in rendered.readers:
            part.reader = under_policy(rendered.readers[name], sitting.rules.policy)
        if part.multiple and sitting.traits.assessed and sitting.rules.release.marks == "at_once":
            part.guidance += " Each further try can earn half as much as the one before."
        if shown.marks and (own or by_hand):
            part.score, part.by_hand = part_score(own, by_hand), by_hand is not None or None
            part.comment = (by_hand["comment"] or None) if by_hand and shown.feedback else None
    overridden, for_staff = decided.override is not None, sitting.person_id != caller.actor.id
    return ProblemView(
        **vars(content),
        id=work.id,
        number=work.position,
        label=work.label,
        counted=None if work.counted and sitting.traits.online else work.counted,
        open=not (sitting.refusal(caller.now) or work.revealed),
        working=standing[WORKING]["answer"] if WORKING in standing else None,
        working_draft=draft.pop(WORKING, None),
        working_tries_left=working_tries_left(standing, sitting),
        draft=draft,
        awaits_marking=bool(work.draft) and sitting.traits.timed and sitting.is_over(caller.now),
        hints=list(hints[: work.hints_taken]),
        hints_left=max(0, len(hints) - work.hints_taken),
        submissions=[
            submission_view(submission_id, number, sent, shown, sitting.timezone)
            for number, (submission_id, sent) in enumerate(submissions.items(), 1)
        ],
        score=work.score if shown.marks else None,
        overridden=overridden if shown.marks else None,
        earned=earned_score(standing, decided) if overridden and for_staff else None,
        ruling=decided.ruling,
    )
