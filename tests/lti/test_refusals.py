"""Launches and registrations that are turned away. No address is called but the platform that the test runs."""

import httpx
import jwt
import pytest

from courses.lti import keys
from courses.outbox import client
from loadcase.cli import main
from tests.lti.campus import OWN_PAGE, Campus, alert, field, query_of
from tests.lti.platform import DL, LTI, ROLE, key


def assert_refused(browser, page, why):
    assert (page.status_code in (403, 422), why in alert(page)) == (True, True), (why, alert(page))
    assert browser.get("/").url.path == "/sign-in"


def test_claims(campus, school):
    campus.course.enrol("s1", number="001")
    now, ours, browser = school.now.timestamp(), campus.platform.client_id, campus.browser()
    elsewhere = ["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor", f"{ROLE}#Mentor"]
    for changes, why in [
        ({"iss": "https://other.invalid"}, "issuer"),
        ({"aud": "another"}, "audience"),
        ({"aud": [ours, "another"]}, "audience"),
        ({"aud": [ours, "another"], "azp": "another"}, "audience"),
        ({"exp": now - 200}, "expired"),
        ({"exp": float("nan")}, "expired"),
        ({"exp": None}, "when it expires"),
        ({"iat": now + 200}, "clocks"),
        ({"nonce": browser.log_in(campus.course, "s1")["nonce"]}, "nonce"),
        ({f"{LTI}deployment_id": "2"}, "deployment '2'"),
        ({f"{LTI}deployment_id": None}, "deployment"),
        ({f"{LTI}version": "1.1"}, "not an LTI 1.3"),
        ({f"{LTI}message_type": "LtiSubmissionReviewRequest"}, "not an LTI 1.3"),
        ({f"{LTI}resource_link": None}, "no link"),
        ({f"{LTI}context": []}, "inside a course"),
        ({f"{LTI}context": {"id": "unconnected"}}, "not ready"),
        ({f"{LTI}roles": elsewhere}, "no role"),
        ({"sub": ""}, "who you are"),
    ]:
        assert_refused(browser, browser.launch(campus.course, "s1", campus.work_link, **changes), why)
    assert_refused(browser, browser.launch(campus.course, "s1"), "Only a teacher")
    away = {"accept_types": ["ltiResourceLink"], "deep_link_return_url": "https://other.invalid/"}
    page = browser.launch(campus.course, "t", **{f"{DL}deep_linking_settings": away})
    assert_refused(browser, page, "not a registered address")
    drifting = {"iat": now + 30, "aud": [ours, "another"], "azp": ours}
    assert browser.launch(campus.course, "s1", campus.work_link, **drifting).url.path == campus.homework


def test_signatures_and_the_platforms_new_key(campus, school):
    platform, browser = campus.platform, campus.browser()
    named = {"kid": platform.kid}
    for sign, why in [
        (lambda claims: jwt.encode(claims, key("second"), "RS256", named), "signature"),
        (lambda claims: jwt.encode(claims, None, "none", named), "algorithm"),
        (lambda claims: jwt.encode(claims, "a secret of more than thirty-two bytes", "HS256", named), "algorithm"),
        (lambda claims: "a.b.c", "cannot be read"),
        *[(lambda claims: jwt.encode(claims, key("second"), "RS256", {"kid": "made up"}), "signature")] * 3,
    ]:
        asked = browser.log_in(campus.course, "t", campus.work_link)
        assert_refused(browser, browser.land(asked["state"], sign(platform.claims(asked))), why)
    assert platform.calls.count("keys") == 2
    school.wait(seconds=11)
    platform.signer, platform.kid = "second", "new"
    assert browser.launch(campus.course, "t", campus.work_link).url.path == campus.homework


def test_this_sites_new_key_is_published_before_it_signs(campus, school, database_url):
    def state():
        kids = [each["kid"] for each in school.client.get("/lti/jwks").json()["keys"]]
        return len(kids), kids.index(jwt.get_unverified_header(keys.sign(school.site, {}))["kid"])

    keys.rotate_key(school.site)
    assert state() == (2, 0) and '"d"' not in school.client.get("/lti/jwks").text
    school.wait(days=1)
    assert state() == (2, 1) and campus.link(campus.homework)
    school.wait(days=7)
    assert state() == (1, 0)
    before = school.client.get("/lti/jwks").json()["keys"]
    assert not main(["lti", "rotate-key", "--now", "--db", database_url])
    assert state() == (1, 0) and school.client.get("/lti/jwks").json()["keys"] != before


def test_a_launch_serves_once_in_its_own_browser_and_not_for_long(campus, school):
    platform, mine, other = campus.platform, campus.browser(), campus.browser()

    def begin():
        asked = mine.log_in(campus.course, "t", campus.work_link)
        return asked["state"], platform.sign(platform.claims(asked))

    assert_refused(other, other.land("made up", begin()[1]), "has been used")
    assert_refused(other, other.land(*begin()), "another browser")
    late = begin()
    school.wait(minutes=11)
    assert_refused(mine, mine.land(*late), "out of date")
    first, second = begin(), begin()
    assert [mine.land(*each).url.path for each in (first, second)] == [campus.homework] * 2
    assert_refused(other, other.land(*first, "iframe"), "has been used")
    assert_refused(other, other.get("/lti/enter", params={"state": first[0]}), "has been used")
    assert_refused(other, other.get("/lti/login", params={"iss": "https://other.invalid"}), "No platform is registered")


def test_only_the_platform_frames_a_launch_and_only_its_own_page_opens_it(campus):
    browser = campus.browser()
    page = browser.launch(campus.course, "t", campus.work_link, "iframe")
    assert page.headers["content-security-policy"].endswith(f"frame-ancestors {campus.platform.url}")
    data = {"ticket": field(page, "ticket"), "do": "open"}
    for headers in ({"Sec-Fetch-Site": "cross-site"}, {"Origin": "https://other.invalid"}, {}):
        assert_refused(browser, browser.client.post("/lti/continue", data=data, headers=headers), "another site")
    opened = browser.press("open")
    assert opened.url.path == campus.homework and opened.headers["content-security-policy"].endswith("ancestors 'none'")
    other = campus.browser()
    assert_refused(other, other.client.post("/lti/continue", data=data, headers=OWN_PAGE), "has been used")


def test_a_students_ticket_does_nothing_for_a_teacher(campus, school):
    campus.course.enrol("s1", number="001")
    browser = campus.browser()
    page = browser.launch(campus.course, "s1", campus.work_link, "iframe")
    fields = {"name": "Mine", "course": school.course_id, "assignment": 2, "code": school.lecturer.token}
    for do in ("create", "connect", "account", "copy-course", "copy-assignment", "point", "pick"):
        browser.page = page
        assert browser.press(do, **fields).status_code in (403, 404), do


def test_registration(strangers, school, monkeypatch):
    fields = strangers.invitation()
    assert "Register Loadcase" in school.client.get("/lti/register", params=fields).text
    assert "wrong, used" in alert(strangers.register(fields | {"invitation": "made up"}))
    assert "another site" in alert(school.client.post("/lti/register", data=fields))
    with monkeypatch.context() as patch:
        patch.setattr(client, "_resolve", lambda name: pytest.fail("nothing may be looked up"))
        patch.setattr(client, "_transport", lambda: pytest.fail("nothing may be sent"))
        assert "link is for" in alert(strangers.register(fields | {"openid_configuration": "https://other.invalid/"}))
        patch.setattr(school.site, "trusted_hosts", frozenset())
        assert "HTTPS" in alert(strangers.register(fields))
    assert not strangers.platform.calls
    assert "wrong registration token" in alert(strangers.register(fields | {"registration_token": "wrong"}))
    assert strangers.register(fields).is_success
    assert "wrong, used" in alert(strangers.register(fields))
    fields = strangers.invitation()
    school.wait(days=8)
    assert "out of date" in alert(strangers.register(fields))


def test_no_token_goes_to_an_address_that_is_not_the_platforms(campus, school, monkeypatch):
    claim = {"context_memberships_url": "https://other.invalid/members"}
    changes = {"https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice": claim}
    campus.browser().launch(campus.course, "t", campus.work_link, **changes)
    monkeypatch.setattr(client, "_resolve", lambda name: pytest.fail("nothing may be looked up"))
    monkeypatch.setattr(client, "_transport", lambda: httpx.MockTransport(lambda _: pytest.fail("nothing may be sent")))
    assert (
        "not a registered address" in school.lecturer.error("POST", f"{school.course}/platform/roster", {})["message"]
    )


def test_adding_a_platform_names_every_flag_that_is_missing(school, database_url, capsys):
    url = "https://platform.invalid"
    assert main(["lti", "add", url, "--client-id", "1", "--issuer", url, "--db", database_url]) == 2
    assert "give --product, or else --login-url, --keys-url, --token-url\n" in capsys.readouterr().err


def test_a_second_platform_by_hand_has_its_own_people(campus, school, database_url, monkeypatch, capsys):
    monkeypatch.setenv("LOADCASE_TRUSTED_HOSTS", "127.0.0.1")

    def run(*words):
        return main(["lti", *words, "--db", database_url]), capsys.readouterr().out

    with Campus.beside(school, "canvas") as second:
        platform, url = second.platform, second.platform.url
        assert query_of(run("invite", url, "--site", "https://loadcase.invalid")[1]).keys() == {"invitation"}
        described = school.client.get("/lti/canvas.json").json()
        platform.tool = {"redirect_uris": [described["target_link_uri"]]}
        flags = [
            "--issuer",
            url,
            "--login-url",
            f"{url}/auth",
            "--keys-url",
            f"{url}/keys",
            "--token-url",
            f"{url}/token",
        ]
        assert [run("add", url, "--client-id", platform.client_id, *flags)[0] for _ in range(2)] == [0, 2]
        teacher = second.browser()
        page = teacher.launch(second.course, "t")
        assert "Connect Solids A" in page.text and "Your course" not in page.text
        assert teacher.press("connect", course=school.course_id).status_code == 404
        platform.deployment = "2"
        assert "deployment '2'" in alert(teacher.launch(second.course, "t"))
        assert "deployments: 1, 2" in run("allow", "2", "--deployment", "2")[1]
        assert teacher.launch(second.course, "t").is_success
    student = campus.student(1, campus.work_link)
    assert run("remove", "1")[0] == 0 and run("list")[1].startswith("2 ")
    assert student.get("/").url.path == "/sign-in" and len(school.totals()) == 3
