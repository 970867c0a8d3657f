import os

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis import GenerationMode

from courses.core import limits
from tests.api.routes import path_values
from tests.api.school import BAR

EXAMPLES = int(os.environ.get("LOADCASE_TEST_EXAMPLES", 3))


@pytest.fixture
def database_kind():
    return os.environ.get("LOADCASE_TEST_DATABASE", "sqlite")


def test_compare(school):
    def compare(**body):
        return school.client.post("/v1/compare", json=body)

    assert compare(expected="-235 kN*m", typed="235 kNm hogging", positive="sagging").json()["status"] == "correct"
    assert compare(expected="100 MPa", typed="104 N/mm2", tolerance="5%").json()["status"] == "correct"
    assert compare(expected="100 MPa", typed="104 N/mm2").json()["status"] == "incorrect"
    assert compare(expected="banana", typed="1").status_code == 422


def test_every_error_has_one_shape(school):
    send, json = school.lecturer.send, {"Content-Type": "application/json"}
    chunks = (b" " * 100_000 for _ in range(11))
    for reply, status in [
        (send("GET", "/nowhere"), 404),
        (send("PUT", "/courses"), 405),
        (send("GET", "/courses/99999999999999999999"), 404),
        (send("POST", "/courses", b"{", json), 422),
        (send("POST", "/courses", b"[" * 100_000, json), 400),
        (send("POST", "/courses", b'{"name": "\\ud800"}', json), 422),
        (send("POST", "/courses", b'{"name": "A", "\\ud800": NaN}', json), 422),
        (send("POST", "/courses", {"name": "A\0"}), 422),
        (send("POST", "/courses", {"name": "A", "timezone": "../etc"}), 422),
        (send("POST", "/courses", b" " * (limits.BODY_BYTES + 1), json), 413),
        (school.client.post("/v1/compare", content=chunks, headers=json), 413),
        (send("POST", f"{school.course}/roster", b" " * (limits.UPLOAD_BYTES + 1)), 413),
    ]:
        assert (reply.status_code, reply.json()["error"].keys()) == (status, {"code", "message", "faults"})


def test_a_misspelt_field_is_named_before_the_one_that_is_missing(school):
    assert school.lecturer.error("POST", "/courses", {"nmae": "A"})["message"] == "nmae: there is no such field"


def test_a_runaway_token_is_slowed_and_others_are_not(school, monkeypatch):
    monkeypatch.setattr(limits, "REQUESTS_PER_MINUTE", 2)
    assert 429 in [school.students[0].send("GET", "/me").status_code for _ in range(6)]
    assert school.students[1].send("GET", "/me").headers["cache-control"] == "no-store"
    assert school.students[1].get("/me")


def test_the_description_is_complete(school):
    description = school.client.get("/openapi.json").json()
    for path, methods in description["paths"].items():
        for operation in methods.values():
            assert operation["description"] and "503" in operation["responses"], path
            for content in operation.get("requestBody", {}).get("content", {}).values():
                schema = content["schema"].get("anyOf", [content["schema"]])[0]
                name = schema.get("$ref", "").split("/")[-1]
                assert content.get("example") or description["components"]["schemas"][name]["examples"], path


@pytest.mark.sweep
def test_schemathesis_finds_no_server_error(school, monkeypatch):
    """Requests are made from the description, valid and not, and aimed at things that exist."""
    monkeypatch.setattr(school.site.bank, "ids", lambda topic=None: [BAR])
    monkeypatch.setattr(limits, "REQUESTS_PER_MINUTE", 10**6)
    homework = school.assign()
    (work,) = school.students[0].start(homework)
    real = path_values(school, homework, work) | {"token_id": 10**6}
    schema = schemathesis.openapi.from_dict(school.client.get("/openapi.json").json())
    operations = [result.ok() for result in schema.get_all_operations()]
    quick = settings(
        max_examples=EXAMPLES,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )

    def send(case):
        own_work = "attempts" in case.path and case.path.split("/")[-1] not in ("override", "history")
        token = (work.user if own_work else school.lecturer).token
        case.path_parameters = {name: real.get(name, value) for name, value in (case.path_parameters or {}).items()}
        request = case.as_transport_kwargs(base_url="http://testserver", headers={"Authorization": f"Bearer {token}"})
        headers = {name: str(value).encode("ascii", "ignore") for name, value in request["headers"].items()}
        body = {"content": request.get("data") or None} if "json" not in request else {"json": request["json"]}
        reply = school.client.request(
            request["method"], request["url"], headers=headers, params=request["params"], **body
        )
        assert reply.status_code < 500

    for operation in operations:
        if operation.body or operation.query:
            cases = operation.as_strategy(GenerationMode.POSITIVE) | operation.as_strategy(GenerationMode.NEGATIVE)
            quick(given(cases)(send))()
