"""Every `/v1` route, who may use it, and a request that succeeds. Tests fail for a route that has no row here.

The roles are: the course's `L`ecturer, its `A`ssistant, the `S`tudent whose attempt is named, a `C`lassmate, and from
an`O`ther course a lecturer and (`o`) a student. `*` is anybody, even with no token.
"""

from tests.api.printing import ONE_BAR
from tests.api.school import BAR, BAR_TEXT

COURSE = "/courses/{course_id}"
ASSIGNMENT = "/assignments/{assignment_id}"
ATTEMPT = "/attempts/{attempt_id}"
PROBLEM = ATTEMPT + "/problems/{problem_id}"
QUESTION, QUERY = ASSIGNMENT + "/questions/{number}", "/queries/{query_id}"
RUN, EXPORT = "/papers/{run_id}", "/exports/{export_id}"
ANSWERS = {"answers": {"sigma": "1 MPa"}}
SIGNED_IN = "LASCOo"

ROUTES = {
    ("POST", "/compare"): ("*", {"expected": "1 m", "typed": "100 cm"}),
    ("POST", "/session"): ("*", {"email": "other@example.edu", "password": "a long pass phrase"}),
    ("DELETE", "/session"): (SIGNED_IN, None),
    ("GET", "/me"): (SIGNED_IN, None),
    ("PUT", "/me/password"): ("LO", {"email": "new@example.edu", "password": "a long pass phrase"}),
    ("GET", "/me/tokens"): ("LO", None),
    ("POST", "/me/tokens"): ("LO", {}),
    ("DELETE", "/me/tokens/{token_id}"): ("L", None),
    ("POST", "/lecturers"): ("LO", {}),
    ("GET", "/templates"): ("LAO", None),
    ("GET", "/templates/{template}"): ("LAO", None),
    ("POST", "/templates/{template}/preview"): ("LAO", {}),
    ("POST", "/courses"): ("LO", {"name": "Another"}),
    ("GET", "/courses"): (SIGNED_IN, None),
    ("GET", COURSE): ("LASC", None),
    ("PATCH", COURSE): ("L", {}),
    ("POST", f"{COURSE}/roster"): ("L", b"id,name\n009,Student 009\n"),
    ("GET", f"{COURSE}/students"): ("LA", None),
    ("GET", COURSE + "/students/{student}"): ("LA", None),
    ("PATCH", COURSE + "/students/{student}"): ("L", {}),
    ("POST", f"{COURSE}/tokens"): ("L", {"students": ["003"]}),
    ("GET", f"{COURSE}/staff"): ("LA", None),
    ("POST", f"{COURSE}/staff"): ("L", {"assistant": "Assistant 3"}),
    ("DELETE", COURSE + "/staff/{person_id}"): ("L", None),
    ("POST", f"{COURSE}/templates"): ("L", BAR_TEXT.encode()),
    ("DELETE", COURSE + "/templates/{template}"): ("L", None),
    ("GET", f"{COURSE}/gradebook"): ("LA", None),
    ("GET", f"{COURSE}/gradebook.csv"): ("LA", None),
    ("GET", f"{COURSE}/gradebook.xlsx"): ("LA", None),
    ("GET", f"{COURSE}/grade"): ("SC", None),
    ("GET", COURSE + "/grades/{student}"): ("LA", None),
    ("GET", f"{COURSE}/grades.csv"): ("LA", None),
    ("GET", f"{COURSE}/overview"): ("LA", None),
    ("GET", "/ready-made"): ("LAO", None),
    ("POST", f"{COURSE}/ready-made"): ("L", {"name": "mechanics-of-solids", "start": "2030-09-02"}),
    ("GET", f"{COURSE}/export.zip"): ("L", None),
    ("POST", f"{COURSE}/erasure"): ("L", {}),
    ("POST", COURSE + "/erasures/{student}"): ("L", {}),
    ("POST", f"{COURSE}/copy"): ("L", {"name": "Next year", "shift_days": 364}),
    ("POST", f"{ASSIGNMENT}/copy"): ("L", {}),
    ("GET", f"{COURSE}/platform"): ("LA", None),
    ("DELETE", f"{COURSE}/platform"): ("L", None),
    ("POST", f"{COURSE}/platform/roster"): ("L", {}),
    ("POST", f"{COURSE}/platform/link"): ("L", {"links": [{"member": 1}]}),
    ("POST", f"{COURSE}/platform/unlink"): ("L", {"member": 1}),
    ("POST", f"{COURSE}/platform/resend"): ("LA", None),
    ("PUT", f"{ASSIGNMENT}/platform-column"): ("L", None),
    ("GET", "/blueprints"): ("LAO", None),
    ("POST", f"{COURSE}/papers"): ("L", {"text": ONE_BAR}),
    ("POST", f"{COURSE}/papers/preview"): ("L", {"text": ONE_BAR}),
    ("GET", f"{COURSE}/papers"): ("LA", None),
    ("GET", RUN): ("LA", None),
    ("GET", f"{RUN}/marks"): ("LA", None),
    ("PATCH", RUN + "/marks/{student}"): ("LA", {"marks": {"1": 1}}),
    ("GET", f"{RUN}/marks.xlsx"): ("LA", None),
    ("GET", RUN + "/scripts/{student}"): ("LA", None),
    ("PATCH", RUN + "/scripts/{student}"): ("LA", {"parts": {"1(a)": {"answer": "1 MPa"}}}),
    ("GET", f"{RUN}/outcomes"): ("LA", None),
    ("GET", f"{RUN}/copies"): ("LA", None),
    ("GET", f"{RUN}/files.zip"): ("LA", None),
    ("GET", RUN + "/files/{name}"): ("LA", None),
    ("POST", f"{RUN}/answers"): ("LA", b"code,student,question,answer,mark\n{code},003,1a,,1\n"),
    ("DELETE", RUN): ("L", None),
    ("POST", f"{COURSE}/exports"): ("LA", {"format": "json", "templates": [BAR]}),
    ("GET", f"{COURSE}/exports"): ("LA", None),
    ("GET", EXPORT): ("LA", None),
    ("GET", f"{EXPORT}/file"): ("LA", None),
    ("DELETE", EXPORT): ("LA", None),
    ("GET", f"{COURSE}/practice"): ("LASC", None),
    ("POST", f"{COURSE}/practice"): ("LASC", {"topic": "axial", "kind": "concept"}),
    ("GET", f"{COURSE}/practice/progress"): ("LASC", None),
    ("GET", COURSE + "/practice/topics/{topic}"): ("LASC", None),
    ("GET", f"{COURSE}/assignments"): ("LASC", None),
    ("POST", f"{COURSE}/assignments"): ("L", {"title": "More", "problems": [{"template": BAR}]}),
    ("GET", ASSIGNMENT): ("LASC", None),
    ("PATCH", ASSIGNMENT): ("L", {}),
    ("POST", f"{ASSIGNMENT}/attempts"): ("SC", None),
    ("POST", f"{ASSIGNMENT}/trial"): ("LA", None),
    ("GET", f"{ASSIGNMENT}/extensions"): ("LA", None),
    ("PUT", ASSIGNMENT + "/extensions/{student}"): ("LA", {"extra_minutes": 5}),
    ("DELETE", ASSIGNMENT + "/extensions/{student}"): ("LA", None),
    ("POST", f"{ASSIGNMENT}/extensions"): ("LA", {"students": ["002"], "extra_minutes": 5}),
    ("GET", f"{COURSE}/groups"): ("LA", None),
    ("PUT", ASSIGNMENT + "/groups/{name}"): ("L", {"due": "2030-03-08T17:00"}),
    ("DELETE", ASSIGNMENT + "/groups/{name}"): ("L", None),
    ("POST", ASSIGNMENT + "/retakes/{student}"): ("L", {"due": "2030-03-08T17:00", "reason": "Ill"}),
    ("GET", f"{ASSIGNMENT}/retakes"): ("LA", None),
    ("DELETE", ASSIGNMENT + "/retakes/{student}"): ("L", None),
    ("PUT", ASSIGNMENT + "/excusals/{student}"): ("L", {"reason": "Ill"}),
    ("GET", f"{ASSIGNMENT}/excusals"): ("LA", None),
    ("DELETE", ASSIGNMENT + "/excusals/{student}"): ("L", None),
    ("PUT", f"{QUESTION}/ruling"): ("L", {"ruling": "full_marks", "reason": "Faulty"}),
    ("DELETE", f"{QUESTION}/ruling"): ("L", None),
    ("PUT", f"{QUESTION}/correction"): ("L", {"notice": "The bar is in tension."}),
    ("DELETE", f"{QUESTION}/correction"): ("L", None),
    ("PUT", PROBLEM + "/parts/{part}/mark"): ("LA", {"score": 1}),
    ("GET", f"{ASSIGNMENT}/to-mark"): ("LA", None),
    ("POST", f"{PROBLEM}/queries"): ("S", {"part": "sigma", "text": "Why?"}),
    ("GET", f"{COURSE}/queries"): ("LASC", None),
    ("GET", QUERY): ("LA", None),
    ("DELETE", f"{QUERY}/reply"): ("LA", None),
    ("PUT", f"{QUERY}/reply"): ("LA", {"reply": "Because."}),
    ("GET", f"{COURSE}/decisions"): ("LA", None),
    ("GET", f"{ASSIGNMENT}/statistics"): ("LA", None),
    ("POST", f"{ASSIGNMENT}/regrade"): ("L", {}),
    ("GET", ATTEMPT): ("LAS", None),
    ("GET", f"{ATTEMPT}/news"): ("LAS", None),
    ("GET", f"{ATTEMPT}/history"): ("LA", None),
    ("POST", f"{ATTEMPT}/problems"): ("S", None),
    ("GET", PROBLEM): ("LAS", None),
    ("POST", f"{PROBLEM}/submissions"): ("S", ANSWERS),
    ("PUT", f"{PROBLEM}/draft"): ("S", ANSWERS),
    ("POST", f"{PROBLEM}/working/preview"): ("S", {"working": "A = 1 mm^2"}),
    ("POST", f"{PROBLEM}/preview"): ("S", {"part": "sigma", "text": "1 MPa"}),
    ("POST", f"{PROBLEM}/hints"): ("S", None),
    ("POST", f"{PROBLEM}/again"): ("S", None),
    ("POST", f"{PROBLEM}/solution"): ("S", None),
    ("PUT", f"{PROBLEM}/override"): ("LA", {"score": 1, "reason": "Seen on paper"}),
    ("POST", f"{ATTEMPT}/finish"): ("S", None),
    ("POST", f"{ASSIGNMENT}/release"): ("L", None),
    ("DELETE", f"{ASSIGNMENT}/release"): ("L", None),
    ("DELETE", ASSIGNMENT): ("L", None),
}


def served_routes(app):
    return {
        (method.upper(), path.removeprefix("/v1"))
        for path, methods in app.openapi()["paths"].items()
        for method in methods
        if path.startswith("/v1/")
    }


def path_values(school, assignment, work):
    """Values for the paths' parameters. Those that only staff can know are guesses."""
    return {
        "course_id": school.course_id,
        "assignment_id": assignment.split("/")[-1],
        "attempt_id": work.attempt.split("/")[-1],
        "problem_id": work.problem["id"],
        "student": "003",
        "template": BAR,
        "topic": "springs",
        "token_id": 1,
        "person_id": 1,
        "run_id": 1,
        "export_id": 2,
        "name": "keys.csv",
        "number": 1,
        "part": "sigma",
        "query_id": 1,
    }
