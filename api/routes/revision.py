"""A student's revision, and news of work that is open."""

from typing import Annotated

from fastapi import Query

from api.routes.attempts import PROBLEM
from api.routing import Id, Who, new_router
from courses.core.fields import Page
from courses.practice import practice, progress
from courses.work import news
from courses.work.attempts import AttemptView

router = new_router("attempts")


@router.get("/attempts/{attempt_id}/news")
def get_news(who: Who, attempt_id: Id) -> news.News:
    """The time left, and which problems have been corrected or ruled on. It is cheap enough to poll."""
    return news.news_of(who, attempt_id)


@router.get("/courses/{course_id}/practice/progress")
def get_progress(who: Who, course_id: Id) -> progress.Progress:
    """The caller's standing by topic, what to try next, and what to redo. It uses released results only."""
    return progress.get_progress(who, course_id)


@router.get("/courses/{course_id}/practice/topics/{topic}")
def list_practice_problems(
    who: Who, course_id: Id, topic: str, search: Annotated[progress.ProblemSearch, Query()]
) -> Page[progress.PracticeProblem]:
    """A topic's problems, to practise by name."""
    return progress.practice_problems(who, course_id, topic, search)


@router.post(f"{PROBLEM}/again")
def try_again(who: Who, attempt_id: Id, problem_id: Id) -> AttemptView:
    """Deals the same problem with new numbers, as practice. The attempt shows that problem alone."""
    return practice.try_again(who, attempt_id, problem_id)
