"""A student's work."""

import asyncio
from typing import Annotated

from fastapi import Header, Response

from api.routing import Id, Paged, Who, as_json, new_router
from courses.core.fields import Line, Page
from courses.practice import offer, practice
from courses.work import attempts, drafts, previews, starting, submissions, working
from courses.work.attempts import AttemptView
from courses.work.submissions import Answers
from courses.work.views import ProblemView
from grader.verdict import Preview

router = new_router("attempts")
PROBLEM = "/attempts/{attempt_id}/problems/{problem_id}"


@router.post(f"{PROBLEM}/submissions", response_model=submissions.Receipt)
async def submit(
    who: Who, attempt_id: Id, problem_id: Id, sent: Answers, idempotency_key: Annotated[Line | None, Header()] = None
) -> Response:
    """Marks and stores answers. A reply means that they are committed; a repeat costs nothing."""
    queued = submissions.queue_submission(who, attempt_id, problem_id, sent, idempotency_key or None)
    receipt = await asyncio.wrap_future(queued)
    return as_json(receipt)


@router.put(f"{PROBLEM}/draft", response_model=drafts.Saved)
async def save_draft(who: Who, attempt_id: Id, problem_id: Id, sent: Answers) -> Response:
    """Saves answers without submitting them. In a quiz they are marked when time runs out."""
    saved = await asyncio.wrap_future(drafts.queue_draft(who, attempt_id, problem_id, sent))
    return as_json(saved)


@router.post(f"{PROBLEM}/preview")
def preview_answer(who: Who, attempt_id: Id, problem_id: Id, typing: previews.Typing) -> Preview:
    """How text would be read, with no word on whether it is right."""
    return previews.preview_answer(who, attempt_id, problem_id, typing)


@router.post(f"{PROBLEM}/working/preview")
def preview_working(who: Who, attempt_id: Id, problem_id: Id, typed: working.TypedWorking) -> working.WorkingPreview:
    """How each line of working would be read, with no word on whether it is right."""
    return working.preview_working(who, attempt_id, problem_id, typed)


@router.post("/assignments/{assignment_id}/attempts", response_model=AttemptView)
def start_attempt(who: Who, assignment_id: Id, start: starting.Start | None = None) -> Response:
    """A student starts, or resumes. A quiz's clock starts now."""
    return as_json(starting.start_attempt(who, assignment_id, start.code if start else ""))


@router.get("/attempts/{attempt_id}", response_model=AttemptView)
def get_attempt(who: Who, attempt_id: Id) -> Response:
    """The problems and submissions: for the student, what is released; for staff, everything."""
    return as_json(attempts.get_attempt(who, attempt_id))


@router.get(PROBLEM)
def get_problem(who: Who, attempt_id: Id, problem_id: Id) -> ProblemView:
    """One problem of an attempt."""
    return attempts.get_problem(who, attempt_id, problem_id)


@router.post(f"{PROBLEM}/hints")
def take_hint(who: Who, attempt_id: Id, problem_id: Id) -> ProblemView:
    """Adds the next hint, if the assignment gives hints."""
    return attempts.take_hint(who, attempt_id, problem_id)


@router.post("/attempts/{attempt_id}/finish")
def finish_attempt(who: Who, attempt_id: Id) -> AttemptView:
    """Hands a quiz in before its time is up."""
    return attempts.finish_attempt(who, attempt_id)


@router.post("/assignments/{assignment_id}/trial")
def start_trial(who: Who, assignment_id: Id) -> AttemptView:
    """Staff sit the assignment as a student would. A trial is in no result."""
    return starting.start_trial(who, assignment_id)


@router.get("/courses/{course_id}/practice")
def list_practice_topics(who: Who, course_id: Id, paging: Paged) -> Page[offer.Topic]:
    """The topics that can be practised."""
    return offer.practice_topics(who, course_id, paging)


@router.post("/courses/{course_id}/practice")
def practise_topic(who: Who, course_id: Id, choice: practice.PracticeChoice) -> AttemptView:
    """Deals a fresh practice problem, by name or from a topic. The attempt shows that problem alone."""
    return practice.practise_topic(who, course_id, choice)


@router.post("/attempts/{attempt_id}/problems")
def next_problem(who: Who, attempt_id: Id) -> ProblemView:
    """Deals another problem in a practice assignment."""
    return practice.next_problem(who, attempt_id)


@router.post(f"{PROBLEM}/solution")
def reveal_solution(who: Who, attempt_id: Id, problem_id: Id) -> ProblemView:
    """Shows a practice problem's solution, and ends work on it."""
    return practice.reveal_solution(who, attempt_id, problem_id)
