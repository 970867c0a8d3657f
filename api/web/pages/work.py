"""Working on an attempt. Staff reach a student's attempt at the same address, and see all of it."""

import asyncio
from collections.abc import Iterator
from concurrent.futures import Future
from hashlib import sha256
from urllib.parse import quote, urlencode

from fastapi import Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse

from api.routing import Id, as_json
from api.web.answers import answers_in, as_answers, boxes_of, pressed_part, reading_html, working_of
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments.views import get_assignment
from courses.core.errors import InputError, NotFoundError
from courses.core.fields import ALL, checked
from courses.marks import history, overrides
from courses.practice.practice import PracticeChoice, may_redo
from courses.rules.judging import WORKING
from courses.work import attempts, drafts, handing_in, news, previews, review, submissions, working
from courses.work.attempt_head import AttemptHead
from courses.work.attempts import AttemptView

router = page_router()
ATTEMPT = "/attempts/{attempt_id}"
PROBLEM = ATTEMPT + "/problems/{problem_id}"
_MORE_OF_THE_SAME = [name for name in PracticeChoice.model_fields if name != "template"]


def problem_address(visit: Visit, attempt_id: int, problem_id: int, **done: int) -> str:
    """A problem's page. It carries the choice of practice, to deal more of the same, and the part that is in hand."""
    query = urlencode(visit.form.filled(*_MORE_OF_THE_SAME, "at") | done)
    return f"/attempts/{attempt_id}/problems/{problem_id}?{query}".rstrip("?")


@router.post(f"{ATTEMPT}/drafts")
async def autosave(visit: Visiting, attempt_id: Id) -> Response:
    """For the page's script. With nothing to save, it gives the news."""
    saved = await _save_drafts(visit, attempt_id)
    return as_json(saved[-1] if saved else await run_in_threadpool(news.news_of, visit.who, attempt_id))


@router.post(f"{PROBLEM}/reading")
async def reading(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    """For whatever has no reader of its own, such as a formula or working."""
    if visit.form["part"] == WORKING:
        return await run_in_threadpool(_working_reading, visit, attempt_id, problem_id)
    typing = checked(previews.Typing, {"part": visit.form["part"], "text": visit.form["text"]})
    preview = await asyncio.wrap_future(previews.queue_preview(visit.who, attempt_id, problem_id, typing))
    return HTMLResponse(reading_html(preview, visit.form))


def _working_reading(visit: Visit, attempt_id: int, problem_id: int) -> Response:
    typed = checked(working.TypedWorking, {"working": visit.form["text"]})
    try:
        lines = working.preview_working(visit.who, attempt_id, problem_id, typed).lines
    except InputError as refusal:
        return visit.page("work/working_reading.html", lines=[], refusal=str(refusal))
    return visit.page("work/working_reading.html", lines=lines, refusal="")


@router.get(ATTEMPT)
def attempt_page(visit: Visiting, attempt_id: Id) -> Response:
    attempt = attempts.get_attempt(visit.who, attempt_id, marking_can_wait=True)
    if not _is_own(visit, attempt):
        changes = history.mark_history(visit.who, attempt_id, ALL).items
        return _page(visit, "marks/review.html", attempt, changes=changes)
    if _is_one_sheet(attempt):
        return _page(visit, "work/quiz.html", attempt)
    if not attempt.problems:
        return visit.go(f"/courses/{attempt.course}")
    untried = [each for each in attempt.problems if each.open and not each.submissions and not each.ruling]
    first = attempt.problems[-1] if not attempt.traits.assessed else (untried or attempt.problems)[0]
    return visit.go(problem_address(visit, attempt_id, first.id))


@router.get(PROBLEM)
def problem_page(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    attempt = attempts.get_attempt(visit.who, attempt_id)
    problem = next((each for each in attempt.problems if each.id == problem_id), None)
    problem = problem or attempts.get_problem(visit.who, attempt_id, problem_id)
    if not _is_own(visit, attempt) or _is_one_sheet(attempt):
        if visit.error:
            return attempt_page(visit, attempt_id)
        query = urlencode(visit.form.filled("at"))
        return visit.go(f"/attempts/{attempt_id}?{query}".rstrip("?") + _place(visit, f"problem-{problem_id}"))
    try:
        assignment = get_assignment(visit.who, attempt.assignment)
    except NotFoundError:
        assignment = None  # Practice by topic.
    again = may_redo(visit.who, attempt_id, problem_id) if attempt.traits.assessed and not attempt.open else False
    more = visit.form.filled(*_MORE_OF_THE_SAME)
    return _page(visit, "work/problem.html", attempt, problem=problem, assignment=assignment, may_redo=again, more=more)


@router.post(PROBLEM)
def submit(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    fields = answers_in(visit.form)[problem_id]
    typed = {name: text for name, text in fields.items() if text.strip() or name == WORKING}
    if part := pressed_part(visit.form):
        if part not in typed:
            raise InputError("give an answer to this part first")
        _save_drafts_blocking(visit, attempt_id)
        typed = {name: text for name, text in typed.items() if name in (part, WORKING)}
    # Working alone is of use only to answers that were sent before.
    if typed.keys() <= {WORKING} and not (
        typed and attempts.get_problem(visit.who, attempt_id, problem_id).submissions
    ):
        raise InputError("give an answer to at least one part first")
    # The same page sending the same answers twice is one submission.
    key = sha256(repr((visit.form["key"], typed)).encode()).hexdigest()
    receipt = submissions.submit(visit.who, attempt_id, problem_id, as_answers(typed), key)
    return visit.go(problem_address(visit, attempt_id, problem_id, sent=receipt.number) + _place(visit, "result"))


@router.post(f"{PROBLEM}/hint")
def take_hint(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    _save_drafts_blocking(visit, attempt_id)
    taken = len(attempts.take_hint(visit.who, attempt_id, problem_id).hints)
    return visit.go(problem_address(visit, attempt_id, problem_id, hint=taken) + f"#hints-{problem_id}")


@router.post(ATTEMPT)
async def save(visit: Visiting, attempt_id: Id) -> Response:
    visit.if_refused(attempt_page, visit, attempt_id)
    await _save_drafts(visit, attempt_id)
    if visit.form["then"] == "hand-in":
        return visit.go(f"/attempts/{attempt_id}/hand-in")
    return visit.go(f"/attempts/{attempt_id}", "Your answers are saved.")


@router.get(f"{ATTEMPT}/hand-in")
def hand_in_page(visit: Visiting, attempt_id: Id) -> Response:
    """Shows what the server holds, and how it reads it."""
    if (checked_over := review.review_attempt(visit.who, attempt_id)) is None:
        return visit.go(f"/attempts/{attempt_id}")
    return _page(visit, "work/hand_in.html", checked_over)


@router.post(f"{ATTEMPT}/hand-in")
def hand_in(visit: Visiting, attempt_id: Id) -> Response:
    """In a rush a short receipt follows, and not the whole quiz again."""
    handing_in.hand_in(visit.who, attempt_id)
    return visit.go(f"/attempts/{attempt_id}{'/receipt' * visit.site.pressure.is_high}")


@router.get(f"{ATTEMPT}/receipt")
def receipt_page(visit: Visiting, attempt_id: Id) -> Response:
    if (receipt := handing_in.hand_in_receipt(visit.who, attempt_id)) is None:
        return visit.go(f"/attempts/{attempt_id}")
    return visit.page("work/receipt.html", course=receipt.course, receipt=receipt)


@router.post(f"{PROBLEM}/override")
def override_mark(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    form = visit.form
    wanted = {"score": form[f"score-{problem_id}"].strip() or None, "reason": form[f"reason-{problem_id}"]}
    override = checked(overrides.Override, {**wanted, "floor": bool(form[f"floor-{problem_id}"])})
    change = overrides.override_mark(visit.who, attempt_id, problem_id, override)
    notice = f"The mark is now {change.after:g}; it was {change.before:g}. {change.warning or ''}"
    return visit.go(f"/attempts/{attempt_id}", notice.strip())


def _place(visit: Visit, otherwise: str) -> str:
    """Where a browser without scripts is to open the next page: at the part whose button was pressed."""
    return "#" + (quote(f"{visit.form['at']}-part") if pressed_part(visit.form) else otherwise)


def _is_own(visit: Visit, attempt: AttemptHead) -> bool:
    return attempt.trial or visit.who.actor.role == "student"


def _is_one_sheet(attempt: AttemptView) -> bool:
    """A quiz that shows no marks is all on one page, so that losing the connection hides none of it."""
    return attempt.traits.timed and attempt.score is None


def _queue_drafts(visit: Visit, attempt_id: int) -> Iterator[Future[drafts.Saved]]:
    """One at a time, so that a form full of false claims stops at the first."""
    for problem_id, typed in answers_in(visit.form, only_changed=True).items():
        yield drafts.queue_draft(visit.who, attempt_id, problem_id, as_answers(typed))


async def _save_drafts(visit: Visit, attempt_id: int) -> list[drafts.Saved]:
    return [await asyncio.wrap_future(queued) for queued in _queue_drafts(visit, attempt_id)]


def _save_drafts_blocking(visit: Visit, attempt_id: int) -> None:
    for queued in _queue_drafts(visit, attempt_id):
        queued.result()


def _page(visit: Visit, template: str, attempt: AttemptView | review.Review, **values: object) -> Response:
    own = _is_own(visit, attempt)
    has_news = own and any(each.notice or each.ruling for each in attempt.problems)
    amended = news.news_of(visit.who, attempt.id).amended if has_news or not attempt.traits.assessed else {}
    return visit.page(
        template,
        amended=amended,
        course=attempt.course_heading,
        attempt=attempt,
        boxes_of=lambda problem: boxes_of(problem, visit.form, own=own),
        working_of=lambda problem: working_of(problem, visit.form, own=own),
        **values,
    )
