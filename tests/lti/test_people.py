"""Who a launch makes somebody, in which courses, and how the roster follows the platform's."""

import pytest

from courses.lti.claims import User, read_user
from courses.lti.matching import Enrolled
from db.models import Person
from tests.lti.campus import alert, deliver
from tests.lti.platform import ROLE

ROSTER = [
    ("001", "Ada One", {"email": "one@example.edu"}),
    ("two@example.edu", "Bo Two", {"email": "two@example.edu"}),
    ("003", "Cy Three", {"email": "three@example.edu", "org_defined_id": "#A3"}),
    ("004", "Di Four", {"email": "four@example.edu"}),
]


@pytest.mark.parametrize(
    ("name", "email", "number", "outcome"),
    [
        ("One, Ada", "changed@example.edu", "001", "001"),
        ("", "two@example.edu", "002", "two@example.edu"),
        ("Cy Three", "", "a3", "003"),
        ("Married Name", "one@example.edu", "001", "001"),
        ("Ed Five", "five@example.edu", "", "new"),
        ("Ed Five", "", "001", "doubt"),
        ("Ada One", "three@example.edu", "001", "doubt"),
        ("Ada One", "one@example.edu", "999", "doubt"),
        ("Ada One", "other@example.edu", "", "doubt"),
        ("Di Four", "four@example.edu", "004", "doubt"),
        ("", "", "", "doubt"),
    ],
)
def test_matching(name, email, number, outcome):
    people = [
        Person(id=n, ref=ref, name=called, details=more, active=True) for n, (ref, called, more) in enumerate(ROSTER)
    ]
    match = Enrolled(people, {3}).match(User(subject="s", role="student", name=name, email=email, number=number))
    assert (match.student.ref if match.student else "doubt" if match.doubt else "new") == outcome


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        (["Learner"], "student"),
        ([f"{ROLE}#Instructor", f"{ROLE}/Instructor#TeachingAssistant"], "assistant"),
        ([f"{ROLE}/Learner#Instructor"], "student"),
        (["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor", f"{ROLE}#Learner"], "student"),
        ([f"{ROLE}#Instructor", f"{ROLE}#Learner"], "lecturer"),
        ("Instructor", None),
    ],
)
def test_roles(roles, role):
    assert read_user("s", roles, {}, None).role == role


def test_an_imported_student_keeps_their_work_and_their_code(campus, school):
    (work,) = school.students[0].start(campus.homework)
    work.submit(**work.right())
    deliver(school)
    browser = campus.student(1, campus.work_link)
    assert browser.get(work.attempt).status_code == 200 and work.view()["score"] == 5
    campus.course.members["s1"] |= {"number": "002", "email": "new@example.edu"}
    assert "Student 001" in browser.launch(campus.course, "s1", campus.work_link).text
    deliver(school)
    assert campus.platform.marks(campus.work_link) == {"s1": 5} and len(school.totals()) == 3


def test_one_sign_in_reaches_each_course_in_its_own_role(campus, school):
    browser, taught = campus.student(1, campus.work_link), campus.platform.course("B")
    cookie = browser.client.cookies["loadcase"]
    taught.enrol("s1", "Instructor", name="Student 001")
    browser.launch(taught, "s1")
    browser.press("create", name="Tutorials")
    assert "New homework" in browser.press("homework").text
    assert browser.client.cookies["loadcase"] == cookie
    assert all(name in browser.get("/my-courses").text for name in ("Solids", "Tutorials"))
    assert [browser.get(f"/courses/{n}/gradebook").status_code for n in (1, 2)] == [403, 200]
    assert "Student 001" in browser.post(f"{campus.homework}/start").text
    assert school.lecturer.get(campus.homework)["started"] == 1
    # Neither the cookie nor the student's code is a way into the other course.
    assert school.client.get("/v1/me", headers={"Authorization": f"Bearer {cookie}"}).status_code == 401
    assert school.students[0].error("GET", "/courses/2")["status"] == 404
    browser.post("/sign-out")
    assert browser.get("/courses/2", headers={"Cookie": f"loadcase={cookie}"}).url.path == "/sign-in"


def test_the_next_person_at_a_shared_browser_is_themselves(campus):
    browser = campus.student(1, campus.work_link)
    first = browser.client.cookies["loadcase"]
    campus.course.enrol("s2", name="Student 002", number="002")
    assert "Student 002" in browser.launch(campus.course, "s2", campus.work_link).text
    assert browser.get("/", headers={"Cookie": f"loadcase={first}"}).url.path == "/sign-in"


def test_a_role_ends_when_the_platform_gives_another(campus, school):
    school.new_lecturer(email="colleague@example.edu", name="Not this account")
    browser, earlier, seen = campus.browser(), campus.browser(), []
    for role in ("Instructor", "Instructor Instructor#TeachingAssistant", "Learner"):
        campus.course.enrol("c", role, name="Colleague", email="colleague@example.edu", number="900")
        (browser if seen else earlier).launch(campus.course, "c", campus.work_link)
        seen.append([earlier.get(f"{school.course}/{page}").status_code for page in ("settings", "gradebook")])
        assert "Not this account" not in earlier.get(school.course).text
    assert seen == [[200, 200], [403, 200], [403, 403]]
    assert len(school.lecturer.get(f"{school.course}/staff")["items"]) == 1


def test_staff_settle_a_doubt_and_mend_a_wrong_link(campus, school):
    (work,) = school.students[1].start(campus.homework)
    work.submit(**work.right())
    campus.course.enrol("x", name="Student 002")
    campus.course.enrol("y")
    browser, teacher = campus.browser(), campus.browser()
    for sub in "yx":
        assert "must confirm" in alert(browser.launch(campus.course, sub, campus.work_link))
    nameless, named = campus.view()["members"]
    assert named["suggestion"] == "002"
    teacher.launch(campus.course, "t", campus.work_link)
    assert "Who are these students?" in teacher.get(f"{school.course}/platform").text
    both = {"links": [{"member": each["member"], "student": "002"} for each in (named, nameless)]}
    assert school.lecturer.error("POST", f"{school.course}/platform/link", both)["code"] == "linked"
    fields = {f"student-{named['member']}": "002", f"new-{nameless['member']}": "true"}
    page = teacher.post(f"{school.course}/platform/link", member=[named["member"], nameless["member"]], **fields)
    assert "They are linked" in page.text and len(school.totals()) == 4
    browser.launch(campus.course, "x", campus.work_link)
    deliver(school)
    assert browser.get(work.path).url.path == work.path and campus.platform.marks(campus.work_link) == {"x": 5}
    teacher.post(f"{school.course}/platform/unlink", member=named["member"])
    deliver(school)
    assert browser.get(work.attempt).url.path == "/sign-in" and campus.platform.marks(campus.work_link) == {}
    assert "must confirm" in alert(browser.launch(campus.course, "x", campus.work_link)) and work.view()["score"] == 5


def test_the_roster_is_previewed_and_then_kept_in_step(campus, school):
    course, teacher = campus.course, campus.browser()
    assert school.lecturer.error("POST", f"{school.course}/platform/roster", {})["code"] == "no_roster"
    teacher.launch(course, "t", campus.work_link)
    (work,) = school.students[0].start(campus.homework)
    work.submit(**work.right())
    for sub, number in (("s1", "001"), ("twin", "002"), ("other twin", "002"), ("new", "004")):
        course.enrol(sub, name=f"Student {number}", number=number)
    course.enrol("gone", number="005", status="Inactive")
    preview = campus.manage("roster", {"preview": True})
    assert [each["change"] for each in preview["changes"]] == ["linked", "doubtful", "doubtful", "added"]
    assert "To be enrolled" in teacher.post(f"{school.course}/platform/roster").text and len(school.totals()) == 3
    teacher.post(f"{school.course}/platform/roster", do="apply")
    deliver(school)
    assert school.totals() == [5, 0, 0, 0] and campus.platform.marks(campus.work_link) == {"s1": 5}

    left = course.members.pop("s1")
    deliver(school, minutes=61)
    assert school.totals() == [0, 0, 0] and school.lecturer.get(f"{school.course}/students/001")["total"] == 5
    course.members["s1"] = left
    deliver(school, minutes=61)
    assert school.totals() == [5, 0, 0, 0]
    course.members = {"t": course.members["t"]}
    deliver(school, minutes=61)
    assert school.totals() == [5, 0, 0, 0] and "no students" in campus.view()["roster_fault"]


def test_a_student_whom_staff_withdrew_stays_withdrawn(campus, school):
    browser = campus.student(1, campus.work_link)
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"active": False})
    campus.manage("roster", {})
    assert browser.get(school.course).url.path == "/sign-in"
    assert "withdrawn" in alert(browser.launch(campus.course, "s1", campus.work_link))
