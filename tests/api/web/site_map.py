"""The sample course, and every page's route with who may use it."""

from contextlib import contextmanager
from types import SimpleNamespace

from fastapi.testclient import TestClient

from api.app import create_app
from courses.core.site import Site
from courses.demo import open_sample_course
from courses.people.accounts import NewLecturer, create_lecturer
from generator.bank import bundled_bank
from tests.api.printing import ONE_BAR
from tests.api.school import BAR, BAR_TEXT, User, closed_after_its_jobs
from tests.databases import open_quickly

COURSE, ASSIGNMENT, ATTEMPT = "/courses/{course_id}", "/assignments/{assignment_id}", "/attempts/{attempt_id}"
PROBLEM = ATTEMPT + "/problems/{problem_id}"
QUESTION = ASSIGNMENT + "/questions/{number}"
RUN = "/papers/{run_id}"
TEMPLATE = "axial.uniform-rod"

# L: the lecturer. A: an assistant. S: the student whose attempt it is. C: a classmate. O: another course's lecturer.
ROUTES = {
    ("GET", "/sign-in"): ("*", {}),
    ("POST", "/sign-in"): ("*", {}),
    ("GET", "/set-up"): ("*", {}),
    ("POST", "/set-up"): ("", {"secret": "", "email": "a@example.edu", "password": "a long pass phrase"}),
    ("GET", "/"): ("LASCO", {}),
    ("POST", "/courses"): ("LO", {"name": "Another"}),
    ("GET", "/account"): ("LO", {}),
    ("POST", "/account/password"): ("LO", {"email": "new@example.edu", "password": "a long pass phrase"}),
    ("POST", "/account/tokens"): ("LO", {}),
    ("POST", "/account/tokens/{token_id}/revoke"): ("L", {}),
    ("POST", "/account/colleagues"): ("LO", {"colleague_email": "colleague@example.edu"}),
    ("GET", COURSE): ("LASC", {}),
    ("GET", f"{COURSE}/settings"): ("L", {}),
    ("POST", f"{COURSE}/settings"): ("L", {"name": "Renamed", "practice": "true"}),
    ("POST", f"{COURSE}/staff"): ("L", {"assistant": "Assistant 3"}),
    ("POST", COURSE + "/staff/{person_id}/remove"): ("L", {}),
    ("GET", f"{COURSE}/webhooks"): ("L", {}),
    ("POST", f"{COURSE}/webhooks"): ("L", {"url": "https://receiver.invalid/", "events": "mark.changed"}),
    ("GET", COURSE + "/webhooks/{webhook_id}"): ("L", {}),
    ("POST", COURSE + "/webhooks/{webhook_id}/ping"): ("L", {}),
    ("POST", COURSE + "/webhooks/{webhook_id}/resend"): ("L", {}),
    ("POST", COURSE + "/webhooks/{webhook_id}/delete"): ("L", {}),
    ("GET", f"{COURSE}/practice"): ("LASC", {}),
    ("POST", f"{COURSE}/practice"): ("LASC", {"topic": "axial", "kind": "concept"}),
    ("GET", COURSE + "/practice/topics/{topic}"): ("LASC", {}),
    ("GET", f"{COURSE}/students"): ("LA", {}),
    ("POST", f"{COURSE}/roster"): ("L", {"pasted": "id,name\n101,Student 101", "do": "import"}),
    ("POST", f"{COURSE}/links"): ("L", {"students": "003"}),
    ("GET", f"{COURSE}/student"): ("LA", {"student": "001"}),
    ("POST", f"{COURSE}/student"): ("L", {"student": "003", "extra_time": "25", "active": "true"}),
    ("GET", f"{COURSE}/gradebook"): ("LA", {}),
    ("GET", f"{COURSE}/gradebook.csv"): ("LA", {}),
    ("GET", f"{COURSE}/gradebook.xlsx"): ("LA", {}),
    ("GET", f"{COURSE}/grade"): ("LASC", {"student": "001"}),
    ("GET", f"{COURSE}/grading"): ("L", {}),
    ("POST", f"{COURSE}/grading"): ("L", {"name-0": "Quizzes", "weight-0": "1", "letters": "Pass 40"}),
    ("POST", f"{COURSE}/grading/assignments"): ("L", {"category-{assignment_id}": "Quizzes"}),
    ("GET", f"{COURSE}/grades.csv"): ("LA", {}),
    ("GET", f"{COURSE}/overview"): ("LA", {}),
    ("GET", f"{COURSE}/ready-made"): ("L", {}),
    ("POST", f"{COURSE}/ready-made"): ("L", {"name": "mechanics-of-solids", "start": "2030-09-02"}),
    ("GET", f"{COURSE}/export.zip"): ("L", {}),
    ("GET", f"{COURSE}/erase"): ("L", {}),
    ("POST", f"{COURSE}/erase"): ("L", {"student": "003"}),
    ("GET", f"{COURSE}/copy"): ("L", {}),
    ("POST", f"{COURSE}/copy"): ("L", {"name": "Next year"}),
    ("GET", f"{ASSIGNMENT}/copy"): ("L", {}),
    ("POST", f"{ASSIGNMENT}/copy"): ("L", {}),
    ("GET", "/my-courses"): ("LASCO", {}),
    ("GET", f"{COURSE}/platform"): ("LA", {}),
    # The course is connected to no platform.
    **{("POST", f"{COURSE}/platform/{name}"): ("", {}) for name in ("roster", "resend", "disconnect")},
    ("POST", f"{COURSE}/platform/link"): ("", {"member": "1", "new-1": "true"}),
    ("POST", f"{COURSE}/platform/unlink"): ("", {"member": "1"}),
    ("POST", f"{ASSIGNMENT}/platform-column"): ("", {}),
    ("GET", f"{COURSE}/bank"): ("LA", {"topic": "axial"}),
    ("GET", COURSE + "/bank/{template}"): ("LA", {}),
    ("POST", COURSE + "/bank/{template}"): ("LA", {"answer.0.sigma": "1 MPa"}),
    ("GET", f"{COURSE}/editor"): ("L", {"from": TEMPLATE}),
    ("POST", f"{COURSE}/editor"): ("L", {"text": BAR_TEXT, "do": "save"}),
    ("GET", f"{COURSE}/editor/form"): ("L", {}),
    ("POST", f"{COURSE}/editor/form"): ("L", {"title": "Bar", "do": "rows"}),
    ("POST", COURSE + "/bank/{template}/remove"): ("L", {}),
    ("GET", f"{COURSE}/papers"): ("LA", {}),
    ("GET", f"{COURSE}/papers/new"): ("L", {"blueprint": "university-70"}),
    ("POST", f"{COURSE}/papers/new"): ("L", {"text": ONE_BAR, "do": "save"}),
    ("GET", RUN): ("LA", {}),
    ("POST", f"{RUN}/again"): ("L", {"large_print": "true"}),
    ("GET", f"{RUN}/marks"): ("LA", {}),
    ("POST", f"{RUN}/marks"): ("LA", {"student": "003", "mark.1": "1"}),
    ("GET", f"{RUN}/marks.xlsx"): ("LA", {}),
    ("GET", f"{RUN}/script"): ("LA", {"student": "003"}),
    ("POST", f"{RUN}/script"): ("LA", {"student": "003", "parts.1": "1(a)", "mark.1(a)": "1", "do": "save"}),
    ("GET", f"{RUN}/files.zip"): ("LA", {}),
    ("GET", RUN + "/files/{name}"): ("LA", {}),
    ("POST", f"{RUN}/answers"): ("LA", {"pasted": "code,student,question,answer,mark\n{code},3,1a,,1", "do": "store"}),
    ("POST", f"{RUN}/delete"): ("L", {}),
    ("GET", "/jobs/{job_id}"): ("L", {}),
    ("GET", f"{COURSE}/exports"): ("LA", {}),
    ("POST", f"{COURSE}/exports"): ("LA", {"ids": BAR, "format": "json"}),
    ("GET", "/exports/{export_id}/file"): ("LA", {}),
    ("POST", "/exports/{export_id}/delete"): ("LA", {}),
    ("GET", f"{COURSE}/assignments/new"): ("L", {"topic": "axial", "do": f"show {TEMPLATE}"}),
    ("POST", f"{COURSE}/assignments/new"): ("L", {"do": "save", "title": "New", "row": "a", "a.template": TEMPLATE}),
    ("GET", ASSIGNMENT): ("LASC", {}),
    ("GET", f"{ASSIGNMENT}/edit"): ("L", {"topic": "axial"}),
    ("POST", f"{ASSIGNMENT}/edit"): ("L", {"do": "save", "title": "Renamed", "hints": "true"}),
    ("POST", f"{ASSIGNMENT}/start"): ("LASC", {}),
    ("GET", f"{ASSIGNMENT}/extensions"): ("LA", {}),
    ("POST", f"{ASSIGNMENT}/extensions"): ("LA", {"student": "002", "extra_minutes": "5"}),
    ("POST", f"{ASSIGNMENT}/extensions/withdraw"): ("LA", {"student": "002"}),
    ("POST", f"{COURSE}/publish"): ("L", {}),
    ("POST", f"{ASSIGNMENT}/publish"): ("L", {}),
    ("GET", f"{ASSIGNMENT}/retakes"): ("LA", {}),
    ("POST", f"{ASSIGNMENT}/retakes"): ("L", {"student": "002", "due": "2030-03-08T17:00", "reason": "Ill"}),
    ("POST", f"{ASSIGNMENT}/retakes/withdraw"): ("L", {"student": "002"}),
    ("POST", f"{ASSIGNMENT}/excusals/withdraw"): ("L", {"student": "003"}),
    ("GET", f"{ASSIGNMENT}/groups"): ("L", {}),
    ("POST", f"{ASSIGNMENT}/groups"): ("L", {"group": "A", "due": "2030-03-08T17:00"}),
    ("GET", QUESTION): ("L", {}),
    ("POST", f"{QUESTION}/correction"): ("L", {"notice": "The bar is in tension."}),
    ("GET", f"{ASSIGNMENT}/to-mark"): ("LA", {}),
    ("GET", f"{ATTEMPT}/next-student"): ("LA", {}),
    ("POST", f"{PROBLEM}/marks"): ("LA", {"mark-{problem_id}-sigma": "1"}),
    ("GET", f"{COURSE}/queries"): ("LASC", {}),
    ("GET", "/queries/{query_id}"): ("LA", {}),
    ("POST", "/queries/{query_id}"): ("LA", {"reply": "Because."}),
    ("GET", f"{COURSE}/decisions"): ("LA", {}),
    ("GET", f"{ASSIGNMENT}/results"): ("LA", {}),
    ("GET", f"{ASSIGNMENT}/regrade"): ("L", {}),
    ("POST", f"{ASSIGNMENT}/regrade"): ("L", {"tolerance": "5%", "apply": "true"}),
    ("GET", ATTEMPT): ("LAS", {}),
    ("GET", PROBLEM): ("LAS", {}),
    ("POST", f"{ATTEMPT}/drafts"): ("S", {"answer.{problem_id}.sigma": "1 MPa"}),
    ("POST", ATTEMPT): ("S", {"answer.{problem_id}.sigma": "2 MPa"}),
    ("POST", f"{PROBLEM}/reading"): ("S", {"part": "sigma", "text": "3 MPa"}),
    ("POST", PROBLEM): ("S", {"answer.{problem_id}.sigma": "4 MPa"}),
    ("POST", f"{PROBLEM}/hint"): ("S", {}),
    ("POST", f"{PROBLEM}/override"): ("LA", {"score-{problem_id}": "1", "reason-{problem_id}": "Seen"}),
    # These three are for practice, and the attempt is a quiz.
    ("POST", f"{PROBLEM}/again"): ("", {}),
    ("POST", f"{PROBLEM}/solution"): ("", {}),
    ("POST", f"{ATTEMPT}/next"): ("", {}),
    ("GET", f"{ATTEMPT}/hand-in"): ("LAS", {}),
    ("POST", f"{ATTEMPT}/hand-in"): ("S", {}),
    ("GET", f"{ATTEMPT}/receipt"): ("S", {}),
    ("POST", f"{ASSIGNMENT}/release"): ("L", {"released": "true"}),
    ("POST", f"{PROBLEM}/query"): ("S", {"part": "sigma", "text": "Why?"}),
    ("POST", f"{QUESTION}/ruling"): ("L", {"ruling": "full_marks", "reason": "Faulty"}),
    # It has been started.
    ("POST", f"{ASSIGNMENT}/delete"): ("", {}),
    ("POST", "/sign-out"): ("LASCO", {}),
}


def send(visitor, method, route, values):
    fields = {name.format(**values): text for name, text in ROUTES[method, route][1].items()}
    fields = {name: text.replace("{code}", values["code"]) for name, text in fields.items()}
    path = route.format(**values)
    return visitor.get(path, params=fields) if method == "GET" else visitor.post(path, fields)


@contextmanager
def sample_site(folder):
    site = Site(open_quickly(f"sqlite:///{folder}/sample.db"), bundled_bank())
    with closed_after_its_jobs(site):
        made, app = open_sample_course(site), create_app(site)
        client = TestClient(app)
        yield SimpleNamespace(
            app=app,
            course=f"/courses/{made.id}",
            lecturer=User(client, made.lecturer_code),
            student=User(client, made.student_code),
            newcomer=User(client, create_lecturer(site, NewLecturer()).token),
        )
