from types import SimpleNamespace

import pytest
from fastapi.testclient import TestClient

from courses.core import limits
from tests.api.routes import served_routes
from tests.api.web.browsing import Visitor

COMPARISON = {"expected": "1 m", "typed": "100 cm"}


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def allow(monkeypatch):
    """Starts a new minute, in which so many requests are allowed."""

    def start(requests, minute=-1):
        monkeypatch.setattr(limits, "REQUESTS_PER_MINUTE", requests)
        monkeypatch.setattr("api.rates.time", SimpleNamespace(monotonic=lambda: 60 * minute + 15))

    return start


def test_a_token_has_one_allowance_however_it_is_spelled_until_the_next_minute(school, allow):
    token = school.students[0].token
    allow(3)
    spellings = [f"Bearer {token}", f"bearer {token.lower()}", f"BEARER {token.replace('-', '')}", f"Bearer  {token}"]
    replies = [school.client.get("/v1/me", headers={"Authorization": each}) for each in spellings]
    assert ([reply.status_code for reply in replies], replies[-1].headers["retry-after"]) == ([200] * 3 + [429], "45")
    allow(3, minute=-2)
    assert school.students[0].get("/me")


@pytest.mark.parametrize("address", ["http://testserver", "https://testserver"])
def test_a_session_is_slowed_and_its_neighbour_can_still_sign_in(school, allow, address):
    runaway = Visitor(school.client.app, school.students[0].token, address)
    allow(6)
    replies = [runaway.get(school.course, headers={"Authorization": f"Bearer {n}"}) for n in range(7)]
    assert [reply.status_code for reply in replies] == [200] * 6 + [429]
    assert replies[-1].text.startswith("A token or a session may make 6 requests a minute. Wait 45 seconds")
    assert Visitor(school.client.app, school.students[1].token, address).get(school.course).status_code == 200


def test_compare_is_limited_by_address_but_for_those_with_a_real_token(school, allow):
    def compare(host, token=""):
        client = TestClient(school.client.app, client=(host, 1))
        return client.post("/v1/compare", json=COMPARISON, headers={"Authorization": f"Bearer {token}"}).status_code

    allow(2)
    assert [compare(f"2001:db8::{n}", f"made-up-{n}" * n) for n in range(3)] == [200, 200, 429]
    assert [compare("2001:db8::1", school.students[0].token) for _ in range(3)] == [200, 200, 429]
    assert compare("192.0.2.1") == 200


def test_a_misspelt_query_parameter_is_an_error_on_every_route(school):
    for method, path in served_routes(school.client.app):
        path = "/".join("1" if "{" in step else step for step in path.split("/"))
        assert school.lecturer.error(method, f"{path}?limt=1")["message"] == "limt: there is no such field", path


def test_every_described_query_parameter_is_taken(school):
    for path, methods in school.client.app.openapi()["paths"].items():
        for method, operation in methods.items():
            if query := {each["name"]: "1" for each in operation.get("parameters", ()) if each["in"] == "query"}:
                path = "/".join("1" if "{" in step else step for step in path.split("/"))
                body = {"json": {"typed": "1 m", "expected": "1 m"}} if path == "/v1/compare" else {}
                reply = school.client.request(method, path, params=query, **body)
                assert reply.status_code == (200 if body else 401), path
