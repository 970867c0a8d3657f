"""Practice, by topic or from a practice assignment."""

from fastapi import Response

from api.routing import Id
from api.web.pages.work import ATTEMPT, PROBLEM, problem_address, problem_page
from api.web.routing import Visiting, page_router
from courses.core.fields import ALL
from courses.practice import practice

router = page_router()


@router.get("/courses/{course_id}/practice")
def topics_page(visit: Visiting, course_id: Id) -> Response:
    topics = practice.practice_topics(visit.who, course_id, ALL).items
    return visit.page("practice.html", course=visit.course(course_id), topics=topics)


@router.post("/courses/{course_id}/practice")
def practise(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(topics_page, visit, course_id)
    attempt = practice.practise_topic(visit.who, course_id, visit.form.model(practice.PracticeChoice))
    return visit.go(problem_address(visit, attempt.id, attempt.problems[0].id))


@router.post(f"{ATTEMPT}/next")
def next_problem(visit: Visiting, attempt_id: Id) -> Response:
    return visit.go(problem_address(visit, attempt_id, practice.next_problem(visit.who, attempt_id).id))


@router.post(f"{PROBLEM}/solution")
def reveal_solution(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    practice.reveal_solution(visit.who, attempt_id, problem_id)
    return visit.go(problem_address(visit, attempt_id, problem_id, solved=1) + f"#solution-{problem_id}")
