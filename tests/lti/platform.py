"""A learning platform on loopback, as strict as Moodle and Canvas are known to be. It signs with another library."""

import json
import threading
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from secrets import token_hex
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DL = "https://purl.imsglobal.org/spec/lti-dl/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
PAGE = 2


@cache
def key(name):
    return rsa.generate_private_key(65537, 2048)


class RefusalError(Exception):
    pass


def require(condition, status, why):
    if not condition:
        raise RefusalError(status, why)


@dataclass
class Course:
    id: str
    history: str = ""
    members: dict = field(default_factory=dict)
    links: list = field(default_factory=list)

    def enrol(self, sub, role="Learner", **details):
        self.members[sub] = {"role": role, **details}


class Platform:
    def __init__(self, family, clock, tool_keys):
        self.family, self.clock, self.tool_keys = family, clock, tool_keys
        self.client_id, self.deployment, self.kid, self.tool = token_hex(4), "1", token_hex(4), None
        self.signer, self.down, self.calls, self.tokens, self.used = "first", False, [], {}, set()
        self.courses, self.columns, self._ids = {}, {}, count(1)

    @contextmanager
    def running(self):
        platform = self

        class Handler(BaseHTTPRequestHandler):
            def respond(self):
                body = self.rfile.read(int(self.headers.get("content-length", 0))).decode()
                status, reply, headers = platform.handle(self.command, self.path, self.headers, body)
                text = reply if isinstance(reply, str) else json.dumps(reply)
                self.send_response(status)
                for name, value in {
                    "Content-Type": "text/html" if text is reply else "application/json",
                    **headers,
                }.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(text.encode())

            do_GET = do_POST = respond

            def log_message(self, *_):
                pass

        with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
            self.url = f"http://127.0.0.1:{server.server_port}"
            threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
            try:
                yield self
            finally:
                server.shutdown()

    def handle(self, method, target, headers, body):
        parts = urlsplit(target)
        name, *ids = parts.path.strip("/").split("/")
        is_json = "json" in headers.get("content-type", "")
        sent = dict(parse_qsl(parts.query)) | (json.loads(body) if is_json else dict(parse_qsl(body)))
        self.calls.append(name)
        try:
            require(not self.down, 503, "<h1>Maintenance</h1>")
            require(hasattr(self, f"on_{name}"), 404, "no such page")
            reply = getattr(self, f"on_{name}")(SimpleNamespace(method=method, headers=headers, sent=sent), *ids)
        except RefusalError as refusal:
            return *refusal.args, {}
        return (200, *reply) if isinstance(reply, tuple) else (200, reply, {})

    def course(self, name, history=""):
        return self.courses.setdefault(name, Course(name, history))

    def copy(self, old, name):
        """New ids, but the old custom parameters and resource ids."""
        new = self.course(name, ",".join(filter(None, [old.id, old.history])))
        for link in old.links:
            column = self.columns.get(link["column"])
            self.add_link(new, {**link, "lineItem": column and {**column, "scores": {}}})
        return new

    def add_link(self, course, item):
        column = item.get("lineItem") and self.add_column(course, item["lineItem"])
        link = {"id": f"link-{next(self._ids)}", "title": item["title"], "custom": item["custom"], "column": column}
        course.links.append(link)

    def add_column(self, course, wanted):
        number = str(next(self._ids))
        url = f"{self.url}/column/{number}?type_id=1"
        self.columns[number] = {**wanted, "id": url, "course": course.id, "scores": {}, "stamps": {}, "sent": []}
        return number

    def marks(self, link):
        return self.columns[link["column"]]["scores"]

    def login_fields(self, course, sub, link=None):
        hint = f"{course.id} {course.links.index(link) if link else 'pick'}"
        own = {"iss": self.url, "client_id": self.client_id, "lti_deployment_id": self.deployment}
        return own | {"login_hint": sub, "lti_message_hint": hint, "target_link_uri": self.tool["redirect_uris"][0]}

    def claims(self, asked):
        """For the request that the tool sent the browser here with."""
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        require(asked.items() >= (fixed | {"client_id": self.client_id}).items(), 400, "invalid_request")
        require(asked["redirect_uri"] in self.tool["redirect_uris"], 400, "unregistered redirect_uri")
        name, which = asked["lti_message_hint"].split()
        course, now = self.courses[name], int(self.clock().timestamp())
        member = course.members[asked["login_hint"]]
        grades = {"lineitems": f"{self.url}/columns/{name}?type_id=1"}
        custom = {"context_history": course.history or "$Context.id.history"}
        claims = {
            "iss": self.url,
            "aud": self.client_id,
            "iat": now,
            "exp": now + 60,
            "nonce": asked["nonce"],
            "sub": asked["login_hint"],
            "name": member.get("name"),
            "email": member.get("email"),
            f"{LTI}lis": {"person_sourcedid": member.get("number", "")},
            f"{LTI}roles": [f"{ROLE}{'/' if '#' in role else '#'}{role}" for role in member["role"].split()],
            f"{LTI}version": "1.3.0",
            f"{LTI}deployment_id": self.deployment,
            f"{LTI}context": {"id": name, "title": f"Solids {name}"},
            f"{LTI}tool_platform": {"product_family_code": self.family},
            f"{LTI}custom": custom,
            f"{AGS}claim/endpoint": grades,
        }
        if which == "pick":
            settings = {"accept_types": ["ltiResourceLink"], "deep_link_return_url": f"{self.url}/picked/{name}"}
            settings |= {"accept_multiple": self.family == "moodle", "data": "kept"}
            return claims | {f"{LTI}message_type": "LtiDeepLinkingRequest", f"{DL}deep_linking_settings": settings}
        link = course.links[int(which)]
        custom |= link["custom"]
        grades |= {"lineitem": self.columns[link["column"]]["id"]} if link["column"] in self.columns else {}
        return claims | {
            f"{LTI}message_type": "LtiResourceLinkRequest",
            f"{LTI}resource_link": {"id": link["id"], "title": link["title"]},
            f"{NRPS}claim/namesroleservice": {"context_memberships_url": f"{self.url}/members/{name}"},
        }

    def sign(self, claims):
        return jwt.encode(claims, key(self.signer), "RS256", {"kid": self.kid})

    def _from_tool(self, token, audience):
        keys = jwt.PyJWKSet.from_dict(self.tool_keys())
        untimed = {"verify_exp": False, "verify_iat": False}
        kid = jwt.get_unverified_header(token)["kid"]
        claims = jwt.decode(token, keys[kid].key, ["RS256"], untimed, audience=audience, issuer=self.client_id)
        require(claims["iat"] <= self.clock().timestamp() < claims["exp"], 400, "out of date")
        return claims

    def _allow(self, request, scope):
        require(self.tokens.get(request.headers.get("authorization")) == scope, 401, "no access")

    def _page(self, request, path, items):
        start = int(request.sent.get("from", 0))
        more = start + PAGE < len(items)
        return items[start : start + PAGE], {
            "Link": f'<{self.url}/{path}?from={start + PAGE}>; rel="next"'
        } if more else {}

    def on_configuration(self, _):
        names = {"authorization_endpoint": "auth", "jwks_uri": "keys", "token_endpoint": "token"}
        names["registration_endpoint"] = "register"
        product = {"https://purl.imsglobal.org/spec/lti-platform-configuration": {"product_family_code": self.family}}
        return {"issuer": self.url, **product} | {name: f"{self.url}/{path}" for name, path in names.items()}

    def on_register(self, request):
        require(request.headers["authorization"] == "Bearer to-register", 401, "wrong registration token")
        tool = request.sent[TOOL]
        require(urlsplit(tool["target_link_uri"]).netloc == tool["domain"], 400, "domain_targetlinkuri_mismatch")
        require(request.sent["token_endpoint_auth_method"] == "private_key_jwt", 400, "invalid auth method")
        self.tool = request.sent
        return request.sent | {"client_id": self.client_id, TOOL: tool | {"deployment_id": self.deployment}}

    def on_keys(self, _):
        # With no `alg`, as Brightspace's have been.
        return {"keys": [jwt.algorithms.RSAAlgorithm.to_jwk(key(self.signer).public_key(), True) | {"kid": self.kid}]}

    def on_token(self, request):
        claims = self._from_tool(request.sent["client_assertion"], f"{self.url}/token")
        require(claims["sub"] == self.client_id and claims["jti"] not in self.used, 400, "invalid_client")
        require(request.sent["scope"] in self.tool["scope"].split(), 400, "invalid_scope")
        self.used.add(claims["jti"])
        self.tokens[f"Bearer {claims['jti']}"] = request.sent["scope"]
        return {"access_token": claims["jti"], "expires_in": 3600}

    def on_members(self, request, name):
        self._allow(request, f"{NRPS}scope/contextmembership.readonly")
        members = [
            {"user_id": sub, "roles": each["role"].split()[:1], "lis_person_sourcedid": each.get("number", ""), **each}
            for sub, each in self.courses[name].members.items()
        ]
        page, headers = self._page(request, f"members/{name}", members)
        return {"members": page}, headers

    def on_columns(self, request, name):
        self._allow(request, f"{AGS}scope/lineitem")
        if request.method == "POST":
            return {"id": self.columns[self.add_column(self.courses[name], request.sent)]["id"]}
        require("lineitemcontainer" in request.headers["accept"], 400, "bad Accept")
        own = [{"id": c["id"], "resourceId": c["resourceId"]} for c in self.columns.values() if c["course"] == name]
        return self._page(request, f"columns/{name}", own)

    def on_column(self, request, number, action=""):
        self._allow(request, f"{AGS}scope/score")
        require(number in self.columns and action == "scores" and request.sent["type_id"], 404, "no such column")
        require(request.headers["content-type"] == "application/vnd.ims.lis.v1.score+json", 400, "bad type")
        column, score, sub = self.columns[number], request.sent, request.sent["userId"]
        role = self.courses[column["course"]].members.get(sub, {}).get("role")
        stamp, last = datetime.fromisoformat(score["timestamp"]).timestamp(), column["stamps"].get(sub, 0)
        if self.family == "moodle":
            require(role == "Learner", 400, f"Incorrect score received{json.dumps(score)}")
            require(int(stamp) > int(last), 409, "Refusing score with an earlier timestamp")
            column["stamps"][sub] = self.clock().timestamp()
        else:
            require(role == "Learner" and not column.get("unpublished"), 422, "This assignment is still unpublished")
            require(stamp >= last, 400, "Provided timestamp is before the last update")
            extension = score.get("https://canvas.instructure.com/lti/submission", {})
            require(extension.get("new_submission") is False or not last, 422, "The attempts are used up")
            column["stamps"][sub] = stamp
        column["sent"].append(score)
        column["scores"].pop(sub, None)
        if score["gradingProgress"] == "FullyGraded" and "scoreGiven" in score:
            column["scores"][sub] = min(score["scoreGiven"] / score["scoreMaximum"], 1) * column["scoreMaximum"]
        return {}

    def on_picked(self, request, name):
        claims = self._from_tool(request.sent["JWT"], self.url)
        require((claims[f"{LTI}deployment_id"], claims[f"{DL}data"]) == (self.deployment, "kept"), 400, "not ours")
        for item in claims[f"{DL}content_items"]:
            most = item.get("lineItem", {}).get("scoreMaximum", 1)
            require(self.family != "moodle" or most in range(1, 101), 400, "must be an integer between 1 and 100")
            self.add_link(self.courses[name], item)
        return "<p>The link is saved.</p>"

    def on_auth(self, request):
        fields = {"state": request.sent["state"], "id_token": self.sign(self.claims(request.sent))}
        return _posting(request.sent["redirect_uri"], fields)

    def on_start(self, request, name, sub, which):
        course = self.courses[name]
        link = None if which == "pick" else course.links[int(which)]
        return _posting(self.tool["initiate_login_uri"], self.login_fields(course, sub, link))

    def on_framed(self, request):
        listening = "<script>onmessage = (event) => document.title = event.data.subject</script>"
        return f'{listening}<iframe title="Tool" width="900" height="800" src="{escape(request.sent["src"])}"></iframe>'

    def framing(self, src):
        return f"{self.url}/framed?{urlencode({'src': src})}"

    def registration_query(self):
        return {"openid_configuration": f"{self.url}/configuration", "registration_token": "to-register"}


def _posting(url, fields):
    inputs = "".join(f'<input type="hidden" name="{name}" value="{escape(text)}">' for name, text in fields.items())
    return f'<form method="post" action="{url}">{inputs}</form><script>document.forms[0].submit()</script>'
