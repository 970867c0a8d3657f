"""Which sites may call, and what open practice gives them."""

import re
from types import SimpleNamespace

import pytest

from api.embed.origins import Embedding
from courses.core import limits
from courses.core.errors import InputError
from tests.api.school import BAR, running_server
from tests.api.test_roles import contents

NOTES, OTHER = "http://127.0.0.1:8080", "http://127.0.0.1:8081"
ROD, WIRE = "axial.uniform-rod", "axial.wire-diameter"
ALLOWED = "access-control-allow-origin"


def preflight(client, path, origin):
    asking = {"Access-Control-Request-Method": "PUT", "Access-Control-Request-Headers": "authorization,content-type"}
    return client.options(path, headers={"Origin": origin, **asking})


def test_only_allowed_sites_may_call_and_never_with_cookies(school, allow):
    client = school.client
    assert ALLOWED not in preflight(client, "/v1/me", NOTES).headers
    allow(NOTES)
    for path in ("/v1/me", "/embed/attempts/1"):
        asked, refused = preflight(client, path, NOTES), client.get(path, headers={"Origin": NOTES})
        assert (asked.status_code, refused.status_code) == (200, 401)
        for reply in (asked, refused):
            assert reply.headers[ALLOWED] == NOTES and "access-control-allow-credentials" not in reply.headers
        for reply in (preflight(client, path, OTHER), client.get(path, headers={"Origin": OTHER})):
            assert reply.is_error and ALLOWED not in reply.headers
    for path in ("/sign-in", "/attempts/1/drafts"):
        assert ALLOWED not in {
            *preflight(client, path, NOTES).headers,
            *client.get(path, headers={"Origin": NOTES}).headers,
        }


def test_origins_are_read_as_browsers_write_them(monkeypatch):
    monkeypatch.setenv("LOADCASE_ALLOW_ORIGIN", "HTTPS://Notes.example.edu:443/, http://[::1]:8080")
    monkeypatch.setenv("LOADCASE_OPEN_PRACTICE", "1")
    assert Embedding.from_environment() == Embedding(("https://notes.example.edu", "http://[::1]:8080"), True)
    assert Embedding.from_environment([NOTES]).origins == (NOTES,)
    for wrong in ("notes.example.edu", "https://example.edu/notes", "https://*.example.edu", "null"):
        with pytest.raises(InputError, match="is not an origin"):
            Embedding.from_environment([wrong])


def test_the_flags_of_serve(tmp_path):
    flags = ("--allow-origin", f"{NOTES}/", "--allow-origin", "https://notes.example.edu", "--open-practice")
    with running_server(f"sqlite:///{tmp_path}/site.db", *flags) as (_, client):
        replies = [client.get(f"/embed/open/{ROD}", headers={"Origin": origin}) for origin in (NOTES, OTHER)]
        assert [(each.status_code, each.headers.get(ALLOWED)) for each in replies] == [(200, NOTES), (403, None)]
        tag = client.get("/embed.js").headers["etag"]
        assert client.get("/embed.js", headers={"If-None-Match": tag}).status_code == 304


def variant_of(school, template):
    return "/embed" + re.search(r'action="([^"]+)"', school.client.get(f"/embed/open/{template}").text)[1]


def test_open_practice_is_off_until_turned_on_and_stores_nothing(school, allow):
    client = school.client
    assert client.get(f"/embed/open/{ROD}").status_code == 403
    allow(open_practice=True)
    before, address = contents(school), variant_of(school, ROD)
    marked = client.post(address, data={"answer.0.sigma": "1 Pa", "sent.epsilon": "<b>"})
    assert (
        'class="verdict incorrect"' in marked.text and "&lt;b&gt;" in marked.text and 'class="key"' not in marked.text
    )
    assert 'class="key"' in client.post(f"{address}/solution").text
    assert contents(school) == before and not client.cookies and address != variant_of(school, ROD)
    for data in ({}, {"answer.0.nothing": "1"}, {"answer.0.sigma": "1" * 5001}, {"hints": "-1"}):
        assert client.post(address, data=data).status_code == 422
    assert client.get(f"/embed/open/{ROD}?diagrams=true").status_code == 422
    own, unknown = (client.get(f"/embed/open/{name}") for name in (BAR, "trial.square-baz"))
    assert (own.status_code, own.text) == (404, unknown.text)


def test_open_practice_never_has_what_is_being_assessed(school, allow):
    allow(open_practice=True)
    addresses = [variant_of(school, name) for name in (ROD, WIRE, "beams.ss-udl")]

    def paused():
        return [school.client.post(f"{each}/solution").status_code == 409 for each in addresses]

    school.assign("quiz", [{"template": ROD}], draft=True)
    school.assign("homework", [{"template": ROD}], opens="2030-03-02T09:00", due="2030-03-03T09:00")
    quiz = school.assign("quiz", [{"template": ROD}], opens="2030-03-04T09:00", closes="2030-03-05T09:00")
    assert paused() == [False, False, False]
    school.wait(hours=36)
    assert paused() == [True, False, False]
    for path in (addresses[0], f"{addresses[0]}/hint"):
        assert school.client.post(path, data={"answer.0.sigma": "1 MPa"}).status_code == 409
    school.wait(days=2)
    assert paused() == [True, True, False]
    school.wait(days=1)
    assert paused() == [False, False, False]
    school.lecturer.post(f"{quiz}/release")
    school.lecturer.post(f"{quiz}/retakes/001", {"due": "2030-03-08T17:00", "reason": "Ill"})
    assert paused() == [True, False, False]


def test_an_address_is_limited_whatever_token_it_makes_up(school, allow, monkeypatch):
    allow(NOTES, open_practice=True)
    monkeypatch.setattr(limits, "OPEN_REQUESTS_PER_MINUTE", 2)
    monkeypatch.setattr("api.rates.time", SimpleNamespace(monotonic=lambda: -600))
    headers = [{"Origin": NOTES, "Authorization": f"Bearer {number}"} for number in range(3)]
    replies = [school.client.get(f"/embed/open/{ROD}", headers=each) for each in headers]
    assert [each.status_code for each in replies] == [200, 200, 429] and replies[-1].headers[ALLOWED] == NOTES
    assert school.students[0].get("/me")


def test_a_template_stays_paused_while_a_retake_runs_past_its_due_date(school, allow):
    allow(NOTES, open_practice=True)
    quiz = school.assign("quiz", [{"template": ROD}])
    school.lecturer.post(f"{quiz}/release")
    school.lecturer.post(f"{quiz}/retakes/001", {"due": "2030-03-01T10:00", "reason": "Ill"})
    school.students[0].start(quiz)
    school.lecturer.ok("PUT", f"{quiz}/extensions/001", {"extra_minutes": 30})
    for minutes, status in ((80, 409), (20, 200)):
        school.wait(minutes=minutes)
        assert school.client.get(f"/embed/open/{ROD}").status_code == status
