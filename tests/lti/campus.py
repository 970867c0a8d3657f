"""A site and a platform that are registered with each other, and browsers that pass between them."""

import re
from contextlib import contextmanager
from functools import cache
from html import unescape
from urllib.parse import parse_qsl, urlencode, urlsplit

from fastapi.testclient import TestClient

from api.channels import CHANNELS
from courses.lti import keys
from courses.lti.registration import invite
from courses.outbox import dispatcher
from courses.outbox.sending import ready_destinations, send_to
from courses.outbox.sweep import sweep
from db.models import LtiKey
from tests.lti.platform import Platform

SITE = "http://testserver"
OWN_PAGE = {"Sec-Fetch-Site": "same-origin"}
_pem = cache(keys._new_pem)


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def field(page, name):
    return unescape(re.search(rf'name="{name}" value="([^"]*)"', page.text)[1])


def alert(page):
    return unescape(re.search(r'role="alert">(.*?)</p>', page.text, re.S)[1])


def prepare(school):
    """The test moves the clock and turns the outbox's handle. A key takes long to make, so all sites share one."""
    dispatcher.stop(school.site)
    school.site.trusted_hosts = frozenset(["127.0.0.1"])
    with school.site.database.write() as session:
        session.add(LtiKey(private_pem=_pem(), created_at=school.now))


def deliver(school, **wait):
    school.wait(**wait or {"seconds": 1})
    sweep(school.site, CHANNELS)
    for each in ready_destinations(school.site):
        send_to(school.site, CHANNELS, each)


class Browser:
    def __init__(self, school, platform):
        self.platform, self.client = platform, TestClient(school.client.app, headers={"Accept": "text/html"})
        self.get = self.client.get

    def log_in(self, course, sub, link=None):
        """What the tool asks of the platform."""
        reply = self.client.post(
            "/lti/login", data=self.platform.login_fields(course, sub, link), follow_redirects=False
        )
        assert reply.headers["location"].startswith(f"{self.platform.url}/auth?"), reply.text
        return query_of(reply.headers["location"])

    def land(self, state, token, place="document"):
        headers = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": place}
        self.page = self.client.post("/lti/launch", data={"state": state, "id_token": token}, headers=headers)
        return self.page

    def launch(self, course, sub, /, link=None, place="document", **changes):
        asked = self.log_in(course, sub, link)
        return self.land(asked["state"], self.platform.sign(self.platform.claims(asked) | changes), place)

    def press(self, do, **fields):
        data = {"ticket": field(self.page, "ticket"), "do": do, **fields}
        self.page = self.client.post("/lti/continue", data=data, headers=OWN_PAGE)
        return self.page

    def post(self, path, **fields):
        return self.client.post(path, data={"csrf": field(self.get("/my-courses"), "csrf"), **fields})


class Campus:
    def __init__(self, school, platform):
        self.school, self.platform, self.course = school, platform, platform.course("A")
        self.course.enrol("t", "Instructor", name="Lecturer 1")

    @classmethod
    @contextmanager
    def beside(cls, school, family="moodle"):
        with Platform(family, lambda: school.now, lambda: keys.public_keys(school.site)).running() as platform:
            yield cls(school, platform)

    def browser(self):
        return Browser(self.school, self.platform)

    def invitation(self):
        return query_of(invite(self.school.site, SITE, [self.platform.url])) | self.platform.registration_query()

    def register(self, fields=None):
        return self.school.client.post("/lti/register", data=fields or self.invitation(), headers=OWN_PAGE)

    def connect(self):
        """To the school's own course, with its lecturer's account."""
        teacher = self.browser()
        teacher.launch(self.course, "t", place="iframe")
        teacher.press("account", code=self.school.lecturer.token)
        assert "Choose an assignment" in teacher.press("connect", course=self.school.course_id).text

    def link(self, assignment, course=None, sub="t"):
        course, teacher = course or self.course, self.browser()
        teacher.launch(course, sub, place="iframe")
        reply = field(teacher.press("pick", assignment=assignment.rpartition("/")[2]), "JWT")
        assert self.platform.handle("POST", f"/picked/{course.id}", {}, urlencode({"JWT": reply}))[0] == 200
        return course.links[-1]

    def student(self, number, link):
        """The browser of the platform's user `s` and this number, who is on the school's roster too."""
        self.course.enrol(f"s{number}", name=f"Student {number:03}", number=f"{number:03}")
        browser = self.browser()
        assert browser.launch(self.course, f"s{number}", link).status_code == 200, browser.page.text
        return browser

    def view(self):
        return self.school.lecturer.get(f"{self.school.course}/platform")

    def manage(self, action, body=None):
        return self.school.lecturer.post(f"{self.school.course}/platform/{action}", body)
