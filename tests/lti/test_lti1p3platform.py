"""The whole exchange with a platform library that others wrote. It makes and checks every token here."""

from datetime import UTC, datetime
from types import SimpleNamespace

from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, PublicFormat
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

from courses.lti.platforms import NewPlatform, add_platform
from tests.lti.campus import SITE, Browser, deliver, field, prepare, query_of
from tests.lti.platform import ROLE, Platform, key


class Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self, **_):
        return self._registration


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, **_):
        self._lti_message_hint = "hint"

    def get_redirect(self, url):
        return url


class Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data, **_):
        return launch_data


class Grades(AssignmentsGradesService):
    def update_score(self, line_item_id, score):
        self.scores.append(score)
        return UpdateScoreStatus.SUCCESS


Grades.__abstractmethods__ = frozenset()


class Members(NamesRoleProvisioningService):
    def get_context_by_id(self):
        return Context(id="A", label="A", title="Solids")

    def get_member_data_page(self, **_):
        learners = [
            {"user_id": f"s{n}", "roles": [f"{ROLE}#Learner"], "lis_person_sourcedid": f"00{n}"} for n in (1, 2)
        ]
        return {"content": learners, "has_next": False}


class Theirs(Platform):
    """Our own platform's server, with the library behind each address."""

    def on_keys(self, _):
        return self.configuration.get_jwks()

    def on_token(self, request):
        return self.configuration.get_access_token(request.sent)

    def on_columns(self, _):
        return []

    def on_column(self, request, number, _):
        service = Grades(SimpleNamespace(**vars(request), json=request.sent), self.configuration, self.url)
        service.scores = self.scores
        return {"said": service.handle_update_score(number).message}

    def on_members(self, request):
        return (
            Members(SimpleNamespace(**vars(request), get_data={}), self.configuration, self.url)
            .handle_get_members()
            .result
        )


def test_from_deep_linking_to_a_score(school):
    school.now = datetime.now(UTC)
    prepare(school)
    with Theirs("", None, None).running() as platform:
        url, signer = platform.url, key("first")
        private = signer.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()).decode()
        public = signer.public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo).decode()
        registration = Registration().set_iss(url).set_client_id("client").set_deployment_id("1")
        registration.set_oidc_login_url(f"{SITE}/lti/login").set_tool_key_set(school.client.get("/lti/jwks").json())
        registration.set_launch_url(f"{SITE}/lti/launch").set_deeplink_launch_url(f"{SITE}/lti/launch")
        registration.set_platform_private_key(private).set_platform_public_key(public)
        configuration = platform.configuration = Configuration(registration=registration)
        platform.scores = []
        addresses = {"login_url": f"{url}/auth", "keys_url": f"{url}/keys", "token_url": f"{url}/token"}
        add_platform(school.site, NewPlatform(origins=[url], issuer=url, client_id="client", **addresses))

        def launch(sub, role, custom=None):
            browser, login = Browser(school, platform), Login(None, configuration)
            login.set_lti_message_hint()
            asked = query_of(browser.get(login.initiate_login(sub), follow_redirects=False).headers["location"])
            message = Launch(SimpleNamespace(get_data=asked), configuration)
            message.set_user_data(sub, [f"{ROLE}#{role}"])
            message.set_launch_context_claim("A", context_title="Solids")
            message.set_nrps(f"{url}/members")
            if custom:
                message.set_resource_link_claim("link")
                message.set_custom_parameters_claim(custom)
                message.set_ags(f"{url}/columns", f"{url}/column/1")
            else:
                message.set_dl(f"{url}/picked")
            sent = message.lti_launch()
            browser.land(sent["state"], sent["id_token"])
            return browser

        homework, teacher = school.assign(), launch("t", "Instructor")
        teacher.press("account", code=school.lecturer.token)
        teacher.press("connect", course=school.course_id)
        reply = field(teacher.press("pick", assignment=homework.rpartition("/")[2]), "JWT")
        (item,) = configuration.validate_deeplinking_resp({"JWT": reply})
        assert item["lineItem"]["scoreMaximum"] == 5
        report = school.lecturer.post(f"{school.course}/platform/roster", {})
        assert [each["detail"] for each in report["changes"]] == ["001", "002"]
        assert launch("s1", "Learner", item["custom"]).page.url.path == homework
        (work,) = school.students[0].start(homework)
        work.submit(**work.right())
        deliver(school)
        assert [(each["userId"], each["scoreGiven"]) for each in platform.scores] == [("s1", 5)]
