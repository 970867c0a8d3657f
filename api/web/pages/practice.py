"""Practice and revision: by topic, by name, from a practice assignment, or by redoing a problem."""

from fastapi import Response

from api.routing import Id
from api.web.pages.work import ATTEMPT, PROBLEM, problem_address, problem_page
from api.web.routing import Visiting, page_router
from courses.core import limits
from courses.practice import practice, progress
from courses.practice.record import RIGHT

router = page_router()
PRACTICE = "/courses/{course_id}/practice"


@router.get(PRACTICE)
def topics_page(visit: Visiting, course_id: Id) -> Response:
    course = visit.course(course_id)
    standing = progress.get_progress(visit.who, course_id) if course.practice else None
    return visit.page("work/practice.html", course=course, progress=standing)


@router.get(PRACTICE + "/topics/{topic}")
def problems_page(visit: Visiting, course_id: Id, topic: str) -> Response:
    course, search = visit.course(course_id), visit.form.model(progress.ProblemSearch, limit=limits.PAGE_ITEMS)
    problems = progress.practice_problems(visit.who, course_id, topic, search).items
    return visit.page("work/practice_problems.html", course=course, topic=topic, problems=problems, right=RIGHT)


@router.post(PRACTICE)
def practise(visit: Visiting, course_id: Id) -> Response:
    if visit.form["listed"]:
        visit.if_refused(problems_page, visit, course_id, visit.form["topic"])
    else:
        visit.if_refused(topics_page, visit, course_id)
    attempt = practice.practise_topic(visit.who, course_id, visit.form.model(practice.PracticeChoice))
    return visit.go(problem_address(visit, attempt.id, attempt.problems[0].id))


@router.post(f"{ATTEMPT}/next")
def next_problem(visit: Visiting, attempt_id: Id) -> Response:
    return visit.go(problem_address(visit, attempt_id, practice.next_problem(visit.who, attempt_id).id))


@router.post(f"{PROBLEM}/again")
def try_again(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    attempt = practice.try_again(visit.who, attempt_id, problem_id)
    return visit.go(problem_address(visit, attempt.id, attempt.problems[0].id))


@router.post(f"{PROBLEM}/solution")
def reveal_solution(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    practice.reveal_solution(visit.who, attempt_id, problem_id)
    return visit.go(problem_address(visit, attempt_id, problem_id, solved=1) + f"#solution-{problem_id}")
