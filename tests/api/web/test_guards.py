"""Roles, forms from elsewhere, cookies, headers and keys, checked without a browser."""

import re

import pytest

from api.app import create_app
from api.web.mounting import PAGE_ROUTERS
from courses.core.site import open_site
from courses.people.accounts import has_lecturer
from tests.api.printing import ended_job, exported, printed
from tests.api.receiving import silent_webhook
from tests.api.school import BAR
from tests.api.test_roles import contents
from tests.api.web.browsing import Visitor
from tests.api.web.site_map import ROUTES, send


def set_quiz(school, kind="quiz"):
    assignment = school.assign(kind, hints=True)
    (work,) = school.students[0].start(assignment)
    ids = [school.course, assignment, work.attempt, work.path]
    names = ("course_id", "assignment_id", "attempt_id", "problem_id")
    values = {name: path.rpartition("/")[2] for name, path in zip(names, ids, strict=True)}
    printing = {"run_id": 1, "export_id": 2, "job_id": 3, "name": "keys.csv", "topic": "springs", "code": ""}
    return (
        assignment,
        work,
        values
        | {"template": BAR, "person_id": 99, "token_id": 99, "webhook_id": 99, "query_id": 99, "number": 1, **printing},
    )


@pytest.mark.sweep
def test_every_page_against_every_role(school):
    served = {
        (method, route.path_format) for router in PAGE_ROUTERS for route in router.routes for method in route.methods
    }
    assert served == ROUTES.keys(), "give each page a row in tests/api/web/site_map.py"
    lecturer, app = school.lecturer, school.client.app
    assistant, spare = (lecturer.post(f"{school.course}/staff", {"assistant": f"Assistant {n}"}) for n in (1, 2))
    codes = {"L": lecturer.token, "A": assistant["token"], "O": school.new_lecturer().token, "?": None}
    codes |= {"S": school.students[0].token, "C": school.students[1].token}
    visitors = {role: Visitor(app, code) for role, code in codes.items()}
    lecturer.post("/me/tokens", {})
    values = set_quiz(school)[2] | {"person_id": spare["id"], "token_id": lecturer.get("/me/tokens")["items"][-1]["id"]}
    values |= {"run_id": printed(school)["id"], "export_id": exported(school)["id"]}
    values["job_id"] = ended_job(lecturer, f"/assignments/{values['assignment_id']}/regrade/jobs", {})["id"]
    values["code"] = lecturer.get(f"/papers/{values['run_id']}/copies")["items"][0]["code"]
    lecturer.ok("PATCH", f"{school.course}/students/002", {"group": "A"})
    lecturer.ok("PUT", f"/assignments/{values['assignment_id']}/excusals/003", {"reason": "Ill"})
    (queried,) = school.students[0].start(school.assign())
    values["query_id"] = queried.user.post(f"{queried.path}/queries", {"part": "sigma", "text": "Why?"})["id"]
    values["webhook_id"] = silent_webhook(school)

    before = contents(school)
    for (method, route), (allowed, _) in ROUTES.items():
        for role in visitors.keys() - set(allowed) if allowed != "*" else ():
            reply = send(visitors[role], method, route, values)
            turned_away = reply.status_code in (403, 404, 409) or (role == "?" and reply.url.path == "/sign-in")
            assert turned_away, (method, route, role, reply.status_code)
            assert role in "LAS" or "Student 001" not in reply.text, (method, route, role)
    assert contents(school) == before

    for (method, route), (allowed, _) in ROUTES.items():
        # A change is made once, by the least of those who may make it.
        for role in allowed.strip("*") if method == "GET" else allowed.strip("*")[-1:]:
            reply = send(visitors[role], method, route, values)
            assert reply.status_code == 200, (
                method,
                route,
                role,
                re.findall('role="alert">(.*?)</p>', reply.text, re.S),
            )
            assert (reply.url.path == "/sign-in") == (route == "/sign-out")
            assert "default-src 'none'" in reply.headers["content-security-policy"]
            assert reply.headers["cache-control"] == "no-store"


def test_no_form_is_taken_from_elsewhere(school):
    app, values = school.client.app, set_quiz(school)[2]
    lecturer, other = Visitor(app, school.lecturer.token), Visitor(app, school.students[0].token)
    before = contents(school)
    for route in (route for method, route in ROUTES if method == "POST"):
        path = route.format(**values)
        replies = [lecturer.post(path, csrf=token) for token in ("", other.csrf)]
        for reply in (*replies, lecturer.post(path, headers={"Sec-Fetch-Site": "same-site"})):
            assert reply.status_code == 403 and "This form is out of date" in reply.text, route
    assert contents(school) == before


@pytest.mark.parametrize("kind", ["homework", "quiz"])
def test_no_page_holds_a_key_before_release(school, kind):
    assignment, work, values = set_quiz(school, kind)
    work.submit(sigma="2 MPa", delta="3 mm")
    student, staff = (
        Visitor(school.client.app, school.students[0].token),
        Visitor(school.client.app, school.lecturer.token),
    )
    keys = school.lecturer.get(work.path)["keys"].values()
    secrets = [key["shown"].replace(" ", "\xa0") for key in keys] + ['class="key"', 'class="solution"']
    secrets += ['class="verdict incorrect"', 'class="score"', "Square bar under a pull"] if kind == "quiz" else []
    assert all(secret in staff.get(work.attempt).text for secret in secrets)

    for method, route in ROUTES:
        if route != "/sign-out" and not route.endswith("/practice"):
            text = send(student, method, route, values).text
            assert not [secret for secret in secrets if secret in text], route
    school.lecturer.post(f"{assignment}/release")
    assert all(secret in student.get(work.attempt).text for secret in secrets)


@pytest.mark.parametrize(("scheme", "name"), [("http", "loadcase"), ("https", "__Host-loadcase")])
def test_the_session_cookie(school, scheme, name):
    visitor = Visitor(school.client.app, address=f"{scheme}://testserver")
    before = visitor.client.cookies[name]
    cookie = visitor.post("/sign-in", code=school.students[0].token, follow=False).headers["set-cookie"]
    assert cookie.startswith(f"{name}=") and before not in cookie and school.students[0].token not in cookie
    assert "HttpOnly" in cookie and "SameSite=lax" in cookie and ("Secure" in cookie) == (scheme == "https")

    session = visitor.client.cookies[name]
    assert school.client.get("/v1/me", headers={"Cookie": f"{name}={session}"}).status_code == 401
    visitor.csrf = re.search(r'name="csrf" value="(\w+)"', visitor.get("/").text)[1]
    visitor.post("/sign-out")
    assert visitor.get("/", headers={"Cookie": f"{name}={session}"}, follow_redirects=False).status_code == 303


def test_signing_in_leads_back_only_to_this_site(school):
    visitor, code = Visitor(school.client.app), school.students[0].token
    assert visitor.get(f"{school.course}/practice").url.params["next"] == f"{school.course}/practice"
    assert visitor.get("/sign-in", params={"code": code}).status_code == 200 and visitor.get("/").url.path == "/sign-in"
    wrong = visitor.post("/sign-in", code="AAAA-BBBB")
    assert wrong.status_code == 401 and "AAAA-BBBB" not in wrong.text
    for wanted, path in {
        "/account": "/account",
        "//a.invalid": "/",
        "/\\a.invalid": "/",
        "http://a.invalid": "/",
    }.items():
        reply = Visitor(school.client.app).post("/sign-in", code=code, next=wanted, follow=False)
        assert reply.headers["location"] == path


def test_only_the_printed_secret_sets_the_site_up_and_only_once(database_url):
    site, account = open_site(database_url), {"email": "a@example.edu", "password": "a long pass phrase"}
    assert Visitor(create_app(site)).post("/set-up", account, secret="").status_code == 404
    app = create_app(site, "RIGHT")
    assert "RIGHT" not in Visitor(app).get("/set-up").text
    assert [Visitor(app).post("/set-up", account, secret=guess).status_code for guess in ("", "WRÖNG")] == [403, 403]
    assert not has_lecturer(site)
    assert "Create your first course" in Visitor(app).post("/set-up", account, secret="RIGHT").text
    assert Visitor(app).post("/set-up", account, secret="RIGHT", email="b@example.edu").status_code == 404
    site.database.close()
