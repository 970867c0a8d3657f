"""An embed token does one student's work on one assignment, and nothing else anywhere."""

from api.embed import assigned
from tests.api.routes import ASSIGNMENT, ATTEMPT, PROBLEM, ROUTES, path_values
from tests.api.school import User
from tests.api.test_roles import contents
from tests.api.web import site_map
from tests.api.web.browsing import Visitor

WORK = {
    ("GET", ASSIGNMENT),
    ("POST", f"{ASSIGNMENT}/attempts"),
    ("GET", ATTEMPT),
    ("GET", f"{ATTEMPT}/news"),
    ("POST", f"{ATTEMPT}/problems"),
    ("POST", f"{ATTEMPT}/finish"),
    ("GET", PROBLEM),
    ("PUT", f"{PROBLEM}/draft"),
    *(("POST", f"{PROBLEM}/{act}") for act in ("submissions", "preview", "working/preview", "hints", "solution")),
}


class Ids(dict):
    def __missing__(self, name):
        return 1


def embedded(school, assignment, student="001", by=None, **more):
    reply = (by or school.lecturer).post(f"{assignment}/embed-tokens", {"student": student, **more})
    return User(school.client, reply["token"])


def started(school, kind="quiz", student=0):
    assignment = school.assign(kind, hints=True)
    return assignment, Ids(path_values(school, assignment, school.students[student].start(assignment)[0]))


def test_against_every_route_of_the_api(school):
    (quiz, own), (_, other) = started(school), started(school, "homework")
    classmates = Ids(path_values(school, quiz, school.students[1].start(quiz)[0]))
    holder, before = embedded(school, quiz), contents(school)
    for (method, route), (allowed, body) in ROUTES.items():
        if (method, route) in WORK:
            strangers = [other, own | {"assignment_id": 999, "attempt_id": 999}]
            strangers += [classmates] * ("attempt_id" in route)
            strangers += [own | {"problem_id": other["problem_id"]}] * ("problem_id" in route)
            for values in strangers:
                assert holder.error(method, route.format_map(values), body)["status"] == 404, route
        elif allowed != "*":
            assert holder.error(method, route.format_map(own), body)["status"] == 403, (method, route)
    assert holder.error("POST", "/session", {"code": holder.token[-29:]})["status"] == 401
    assert holder.error("POST", "/session", {"code": holder.token})["status"] == 401
    changed = [new for old, new in zip(before, contents(school), strict=True) if old != new]
    assert len(changed) == 1 and all("'code " in row for row in changed[0]), "only the failed sign-ins are recorded"

    for method, route in (each for each in ROUTES if each in WORK):
        reply = holder.send(method, route.format_map(own), ROUTES[method, route][1])
        for_practice = route.endswith(("/solution", "/problems"))
        assert reply.status_code == (409 if for_practice else 200), (route, reply.text)


def test_against_every_route_of_the_element(school):
    (quiz, own), (_, other) = started(school), started(school, "homework")
    tokens = {"own": embedded(school, quiz).token, "classmate": embedded(school, quiz, "002").token}
    forged = tokens["own"].replace(f".{own['assignment_id']}.", f".{other['assignment_id']}.")
    routes = [(method, route.path) for route in assigned.router.routes for method in route.methods]

    def status(method, route, values, token):
        headers = {"Authorization": f"Bearer {token}"}
        return school.client.request(method, route.format_map(values), headers=headers).status_code

    before = contents(school)
    for method, route in routes:
        assert status(method, route, other, tokens["own"]) == 404, route
        assert "attempt_id" not in route or status(method, route, own, tokens["classmate"]) == 404, route
        for token in ("", forged, school.students[0].token, school.lecturer.token):
            assert status(method, route, other if token == forged else own, token) == 401, route
    assert contents(school) == before

    signed_in = Visitor(school.client.app, school.students[0].token)
    assert signed_in.get(f"/embed/attempts/{own['attempt_id']}").status_code == 401
    reply = school.client.get(
        f"/embed/attempts/{own['attempt_id']}", headers={"Authorization": f"Bearer {tokens['own']}"}
    )
    assert "Review and hand in" in reply.text and "set-cookie" not in reply.headers


def test_it_opens_none_of_the_pages(school):
    quiz, own = started(school)
    token, visitor = embedded(school, quiz).token, Visitor(school.client.app)
    visitor.client.cookies = {"loadcase": token}
    visitor.client.headers["Authorization"] = f"Bearer {token}"
    for (method, route), (allowed, _) in site_map.ROUTES.items():
        if method == "GET" and allowed != "*":
            assert visitor.get(route.format_map(own)).url.path == "/sign-in", route


def test_it_ends_with_time_with_its_issuer_and_with_the_students_place(school):
    quiz = school.assign("quiz", time_limit=40)
    school.lecturer.ok("PATCH", f"{school.course}/students/001", {"extra_time": 0.5})
    usual, brief = embedded(school, quiz), embedded(school, quiz, minutes=5)
    school.wait(minutes=5)
    assert brief.error("GET", quiz)["status"] == 401
    school.wait(minutes=174)
    assert usual.get(quiz)
    school.wait(minutes=1)
    assert usual.error("GET", quiz)["status"] == 401

    host = User(school.client, school.lecturer.post("/me/tokens", {})["token"])
    revoked, withdrawn, replaced = embedded(school, quiz, by=host), *(embedded(school, quiz, n) for n in ("002", "003"))
    assert revoked.get(quiz) and withdrawn.get(quiz) and replaced.get(quiz)
    school.lecturer.ok("DELETE", f"/me/tokens/{school.lecturer.get('/me/tokens')['items'][-1]['id']}")
    school.lecturer.ok("PATCH", f"{school.course}/students/002", {"active": False})
    school.lecturer.post(f"{school.course}/tokens", {"students": ["003"]})
    assert [each.error("GET", quiz)["status"] for each in (revoked, withdrawn, replaced)] == [401] * 3


def test_none_is_given_that_could_not_work(school):
    quiz, draft = school.assign("quiz"), school.assign(draft=True)
    school.lecturer.ok("PATCH", f"{school.course}/students/002", {"active": False})
    for assignment, body, code in (
        (draft, {"student": "001"}, "draft"),
        (quiz, {"student": "002"}, "withdrawn"),
        (quiz, {"student": "999"}, "not_found"),
        (quiz, {"student": "001", "minutes": 1441}, "invalid"),
    ):
        assert school.lecturer.error("POST", f"{assignment}/embed-tokens", body)["code"] == code
