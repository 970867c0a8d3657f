import pytest
from sqlalchemy import select

from courses.core import limits
from courses.core.errors import RefusedError
from courses.core.site import open_site
from courses.people.accounts import NewLecturer, create_lecturer, has_lecturer
from db.models import Base
from tests.api.school import User

PASSWORD = "a long pass phrase"


@pytest.fixture(autouse=True)
def cheap_hashes(monkeypatch):
    monkeypatch.setattr("courses.core.tokens._SCRYPT_COST", (16, 1, 1))


def sign_in(school, **proof):
    return school.client.post("/v1/session", json=proof)


def test_only_one_first_lecturer(database_url):
    site = open_site(database_url)
    assert not has_lecturer(site)
    create_lecturer(site, NewLecturer(), only_if_first=True)
    assert has_lecturer(site)
    with pytest.raises(RefusedError):
        create_lecturer(site, NewLecturer(), only_if_first=True)
    site.database.close()


def test_no_secret_is_stored_as_it_is(school):
    lecturer = school.new_lecturer(email="a@example.edu", password=PASSWORD)
    session = sign_in(school, email=" A@Example.edu", password=PASSWORD).json()["token"]
    with school.site.database.connect() as connection:
        stored = repr([connection.execute(select(table)).all() for table in Base.metadata.sorted_tables])
    for secret in (PASSWORD, lecturer.token, session, school.students[0].token):
        assert secret not in stored and secret.replace("-", "") not in stored


def test_a_code_is_forgiving_and_reissuing_it_ends_its_sessions(school):
    student = school.students[0]
    typed = student.token.lower().replace("-", " ").replace("0", "o").replace("1", "l")
    session = User(school.client, sign_in(school, code=typed).json()["token"])
    assert session.get("/me") == {"name": "Student 001", "role": "student", "course": school.course_id}
    assert sign_in(school, code=session.token).status_code == 401, "a session must not renew itself for ever"
    (work,) = student.start(school.assign())
    (new,) = school.lecturer.post(f"{school.course}/tokens", {"students": ["001"]})["students"]
    assert work.refused(sigma="1 MPa")["status"] == session.error("GET", "/me")["status"] == 401
    assert User(school.client, new["token"]).get(work.attempt)


def test_sessions_end_and_tokens_are_revoked(school):
    lecturer = school.new_lecturer(email="a@example.edu", password=PASSWORD)
    left, kept, changed = (User(school.client, sign_in(school, code=lecturer.token).json()["token"]) for _ in range(3))
    left.ok("DELETE", "/session")
    new = {"email": "a@example.edu", "password": "another pass phrase"}
    assert kept.error("PUT", "/me/password", new)["status"] == 403
    kept.ok("PUT", "/me/password", new | {"current_password": PASSWORD})
    assert [user.send("GET", "/me").status_code for user in (left, kept, changed)] == [401, 200, 401]
    assert sign_in(school, email="a@example.edu", password=PASSWORD).status_code == 401
    school.wait(days=limits.SESSION_DAYS)
    assert kept.error("GET", "/me")["status"] == 401
    lecturer.ok("DELETE", f"/me/tokens/{lecturer.get('/me/tokens')['items'][0]['id']}")
    assert lecturer.error("GET", "/me")["status"] == 401


def test_guessing_is_slowed_without_locking_out_others_at_the_address(school, monkeypatch):
    monkeypatch.setattr(limits, "WRONG_CODES_PER_ADDRESS", 3)
    for name in "ab":
        school.new_lecturer(email=f"{name}@example.edu", password=PASSWORD)
    tries = [sign_in(school, email="a@example.edu", password="wrong").status_code for _ in range(11)]
    assert tries == [401] * 10 + [429]
    assert sign_in(school, email="a@example.edu", password=PASSWORD).headers["retry-after"] == "900"
    assert [sign_in(school, code="wrong").status_code for _ in range(4)] == [401, 401, 401, 429]
    assert sign_in(school, email="b@example.edu", password=PASSWORD).status_code == 201
    assert sign_in(school, code=school.students[0].token).status_code == 201
    school.wait(minutes=16)
    assert sign_in(school, email="a@example.edu", password=PASSWORD).status_code == 201
