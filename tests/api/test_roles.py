import pytest
from sqlalchemy import select

from db.models import Base
from tests.api.printing import ended_job, exported, printed
from tests.api.receiving import silent_webhook
from tests.api.routes import ROUTES, path_values, served_routes
from tests.api.school import User

IN_A_COURSE = ("/courses/", "/assignments/", "/attempts/", "/papers/", "/exports/", "/queries/")


def contents(school):
    with school.site.database.connect() as connection:
        return [sorted(map(repr, connection.execute(select(table)))) for table in Base.metadata.sorted_tables]


@pytest.mark.sweep
def test_every_route_against_every_role(school):
    assert served_routes(school.client.app) == ROUTES.keys(), "give each route a row in tests/api/routes.py"
    lecturer, client = school.lecturer, school.client
    other = school.new_lecturer()
    school.new_lecturer(email="other@example.edu", password="a long pass phrase")
    elsewhere = other.post("/courses", {"name": "Elsewhere"})["id"]
    stranger = other.post(f"/courses/{elsewhere}/roster", b"id,name\n001,Student 001\n")["students"][0]
    assistant, spare = (lecturer.post(f"{school.course}/staff", {"assistant": f"Assistant {n}"}) for n in (1, 2))
    users = {
        "L": lecturer,
        "A": User(client, assistant["token"]),
        "S": school.students[0],
        "C": school.students[1],
        "O": other,
        "o": User(client, stranger["token"]),
        "?": User(client, "AAAA-AAAA-AAAA-AAAA-AAAA-AAAA"),
    }
    quiz = school.assign("quiz")
    values = path_values(school, quiz, school.students[0].start(quiz)[0])
    lecturer.post("/me/tokens", {})
    values |= {"person_id": spare["id"], "token_id": lecturer.get("/me/tokens")["items"][-1]["id"]}
    values |= {"run_id": printed(school)["id"], "export_id": exported(school)["id"]}
    values["job_id"] = ended_job(lecturer, f"{quiz}/regrade/jobs", {})["id"]
    code = lecturer.get(f"/papers/{values['run_id']}/copies")["items"][0]["code"]
    lecturer.ok("PATCH", f"{school.course}/students/003", {"group": values["name"]})
    (queried,) = school.students[0].start(school.assign())
    values["query_id"] = queried.user.post(f"{queried.path}/queries", {"part": "sigma", "text": "Why?"})["id"]
    values["webhook_id"] = silent_webhook(school)

    before = contents(school)
    for (method, route), (allowed, body) in ROUTES.items():
        path = route.format(**values)
        if allowed != "*":
            assert client.request(method, f"/v1{path}").status_code == 401, route
            for role in users.keys() - set(allowed):
                error = users[role].error(method, path, body)
                outsider = role in "Oo" and route.startswith(IN_A_COURSE)
                assert error["status"] in ((401,) if role == "?" else (404,) if outsider else (403, 404)), (route, role)
    assert contents(school) == before

    for (method, route), (allowed, body) in ROUTES.items():
        params = {"topic": "trial"} if route == "/templates" else None  # or the whole bank would be built
        for role in allowed.replace("*", "?"):
            if method == "DELETE" and "extensions" in route:
                lecturer.ok("PUT", route.format(**values), {})
            if method == "DELETE" and route.endswith("/reply"):
                lecturer.ok("PUT", route.format(**values), {"reply": "Because."})
            if method == "DELETE" and "exports" in route:
                values["export_id"] = lecturer.get(f"{school.course}/exports")["items"][0]["id"]
            if route.endswith("/answers"):
                body = body.replace(b"{code}", code.encode())
            reply = users[role].send(method, route.format(**values), body, params=params)
            if route.endswith("/jobs") and reply.is_success:
                ended_job(users[role], f"/jobs/{reply.json()['id']}")
            # A conflict is the course's rules speaking, after the caller has been let in.
            assert reply.is_success or reply.status_code == 409, (method, route, role, reply.text)


def test_a_problem_is_reached_only_through_its_own_attempt(school):
    homework = school.assign()
    (mine,), (theirs,) = (student.start(homework) for student in school.students[:2])
    values = path_values(school, homework, mine) | {"problem_id": theirs.problem["id"]}
    for (method, route), (allowed, body) in ROUTES.items():
        if "{problem_id}" in route:
            user = mine.user if "S" in allowed else school.lecturer
            assert user.error(method, route.format(**values), body)["status"] == 404, route


def test_a_lecturer_who_leaves_a_course_loses_their_trial_too(school):
    colleague = school.new_lecturer(email="colleague@example.edu")
    staff = school.lecturer.post(f"{school.course}/staff", {"lecturer": "colleague@example.edu"})
    trial = colleague.post(f"{school.assign()}/trial")
    path = f"/attempts/{trial['id']}/problems/{trial['problems'][0]['id']}/submissions"
    colleague.post(path, {"answers": {"sigma": "1 MPa"}})
    school.lecturer.ok("DELETE", f"{school.course}/staff/{staff['id']}")
    assert colleague.error("POST", path, {"answers": {"sigma": "2 MPa"}})["status"] == 404
    (last,) = school.lecturer.get(f"{school.course}/staff")["items"]
    assert school.lecturer.error("DELETE", f"{school.course}/staff/{last['id']}")["code"] == "last_lecturer"
