"""The addresses that a learning platform calls, and the few pages that it may frame.

They use no session, and inside a frame no cookie. Work itself is never framed: it opens in a window of its own.
"""

from collections.abc import Callable, Coroutine
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute

from api.routing import site_of
from api.web.forms import Form
from api.web.routing import HEADERS, Visiting
from api.web.visit import Visit
from courses.assignments.copying import CourseCopy
from courses.assignments.views import list_assignments
from courses.core.errors import InputError
from courses.core.fields import ALL, LARGEST_ID
from courses.core.times import timezones
from courses.core.tokens import token_digest
from courses.lti import connecting, copying, handshake, keys, linking, registration, sessions
from courses.lti.arriving import Entrance, enter
from courses.lti.claims import LaunchError
from courses.lti.handshake import Arrival
from courses.outbox.client import origin_of
from courses.people.course import NewCourse
from courses.people.sign_in import SignIn
from generator.errors import LoadcaseError


class _LaunchRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def guarded(request: Request) -> Response:
            visit = request.state.visit = Visit(request, await Form.of(request))
            request.state.framers, request.state.form_target = [], "'self'"
            try:
                response = await handle(request)
            except LoadcaseError as error:
                response = await run_in_threadpool(_refusal, visit, error)
            policy = HEADERS["Content-Security-Policy"]
            policy = policy.replace("form-action 'self'", f"form-action {request.state.form_target}")
            if request.state.framers:
                policy = policy.replace("frame-ancestors 'none'", f"frame-ancestors {' '.join(request.state.framers)}")
            response.headers.update(HEADERS | {"Content-Security-Policy": policy})
            return response

        return guarded


router = APIRouter(prefix="/lti", route_class=_LaunchRoute, include_in_schema=False)


@router.get("/jwks")
def key_set(request: Request) -> Response:
    return JSONResponse(keys.public_keys(site_of(request)))


@router.get("/canvas.json")
def canvas_configuration(visit: Visiting) -> Response:
    return JSONResponse(registration.canvas_configuration(visit.address))


@router.api_route("/register", methods=["GET", "POST"])
def register(visit: Visiting) -> Response:
    """The link only asks, so that a mail scanner which follows it spends nothing."""
    form = visit.form
    origins = visit.request.state.framers = registration.invited_origins(visit.site, form["invitation"])
    if not form["openid_configuration"]:
        raise InputError(
            "this link is not for opening: paste it where your learning platform asks for a tool’s address"
        )
    if visit.request.method == "GET":
        return visit.page("lti/register.html", origins=origins, done=False)
    _require_own_page(visit)
    sent = form["invitation"], form["openid_configuration"], form["registration_token"]
    registration.register(visit.site, visit.address, *sent)
    return visit.page("lti/register.html", origins=origins, done=True)


@router.api_route("/login", methods=["GET", "POST"])
def login(visit: Visiting) -> Response:
    begun = handshake.begin_login(visit.site, {name: visit.form[name] for name in visit.form}, _launch_url(visit))
    response = visit.go(begun.url)
    visit.set_cookie(response, _cookie_for(begun.state), begun.browser, handshake.LOGIN_SECONDS)
    return response


@router.post("/launch")
def launch(visit: Visiting) -> Response:
    state = visit.form["state"]
    visit.request.state.framers = handshake.framing_origins(visit.site, state)
    if visit.request.state.framers and (fault := visit.form["error_description"] or visit.form["error"]):
        raise LaunchError(f"the platform did not sign you in ({fault[:200]})")
    accepted = handshake.accept_token(visit.site, state, visit.form["id_token"])
    place = visit.request.headers.get("sec-fetch-dest")
    if place in ("iframe", "frame") or (place is None and (accepted.says_framed or accepted.picking)):
        return _next_page(visit, handshake.issue_ticket(visit.site, state, None))
    # A post from another site brings no cookie, but the visit that it is sent on to does.
    return visit.go(f"/lti/enter?{urlencode({'state': state})}")


@router.get("/enter")
def enter_window(visit: Visiting) -> Response:
    state = visit.form["state"]
    visit.request.state.framers = handshake.framing_origins(visit.site, state)
    response = _next_page(visit, handshake.issue_ticket(visit.site, state, visit.cookie(_cookie_for(state))))
    visit.set_cookie(response, _cookie_for(state), "", 0)
    return response


@router.post("/continue")
def go_on(visit: Visiting) -> Response:
    """Every form of a launch's pages comes here, with its ticket."""
    site, form = visit.site, visit.form
    visit.request.state.framers = handshake.framing_origins(site, form["ticket"])
    _require_own_page(visit)
    arrival = handshake.arrival_for(site, form["ticket"])
    visit.if_refused(_next_page, visit, arrival, may_open=False)
    match form["do"]:
        case "create":
            connecting.connect_new(site, arrival, form.model(NewCourse))
        case "copy-course":
            notes = copying.connect_copy(site, arrival, form.model(CourseCopy))
            return visit.page("lti/copied.html", arrival=arrival, notes=notes)
        case "copy-assignment":
            copying.copy_original(arrival, _entrance(visit, arrival))
        case "connect":
            connecting.connect(site, arrival, _id(form["course"]))
        case "account":
            client = visit.request.client
            connecting.use_account(site, arrival, form.model(SignIn), client.host if client else "")
        case "point":
            linking.point_link(arrival, _entrance(visit, arrival), _id(form["assignment"]))
        case "pick":
            return _send_back(visit, arrival)
        case "open":
            entrance = _entrance(visit, arrival)
            return _open(visit, arrival, entrance, entrance.path)
        case "homework" | "quiz" | "practice" as kind:
            entrance = _entrance(visit, arrival)
            return _open(visit, arrival, entrance, f"/courses/{entrance.context.course_id}/assignments/new?type={kind}")
    return _next_page(visit, arrival)


def _next_page(visit: Visit, arrival: Arrival, *, may_open: bool = True) -> Response:
    if (entrance := enter(visit.site, arrival)) is None:
        choices = connecting.choices_for(visit.site, arrival)
        return visit.page("lti/connect.html", arrival=arrival, choices=choices, zones=timezones())
    if _is_choosing(arrival, entrance):
        assignments = list_assignments(entrance.who, entrance.context.course_id, ALL).items
        original = None if arrival.launch.picking else copying.original_of(arrival, entrance)
        return visit.page("lti/choose.html", arrival=arrival, assignments=assignments, original=original)
    if arrival.framed or not may_open:
        return visit.page("lti/open.html", arrival=arrival, entrance=entrance)
    return _open(visit, arrival, entrance, entrance.path)


def _is_choosing(arrival: Arrival, entrance: Entrance) -> bool:
    return bool(arrival.launch.picking or (arrival.launch.assignment and not entrance.assignment))


def _open(visit: Visit, arrival: Arrival, entrance: Entrance, path: str) -> Response:
    # A lecturer who goes to build an assignment comes back to choose it.
    if not _is_choosing(arrival, entrance):
        handshake.spend(visit.site, arrival)
    token = sessions.open_session(visit.site, entrance.identity_id, visit.cookie_token)
    return visit.go_as(token, path, until_closed=True)


def _send_back(visit: Visit, arrival: Arrival) -> Response:
    chosen = list(map(_id, visit.form.all("assignment")))
    reply = linking.reply_with(arrival, _entrance(visit, arrival), chosen, _launch_url(visit))
    assert arrival.launch.picking
    url = arrival.launch.picking.return_url
    visit.request.state.form_target = " ".join(dict.fromkeys([origin_of(url), *arrival.platform.origins]))
    return visit.page("lti/send_back.html", url=url, reply=reply)


def _entrance(visit: Visit, arrival: Arrival) -> Entrance:
    if (entrance := enter(visit.site, arrival)) is None:
        raise InputError("connect this course first")
    return entrance


def _refusal(visit: Visit, error: LoadcaseError) -> Response:
    visit.error, show_again, visit.show_again = error, visit.show_again, None
    try:
        return show_again() if show_again else visit.page("lti/refused.html")
    except LoadcaseError as second:
        if show_again is None:
            raise
        return _refusal(visit, second)


def _require_own_page(visit: Visit) -> None:
    """Or another site could post its owner's ticket, and have a visitor work under that name."""
    headers = visit.request.headers
    if "sec-fetch-site" in headers:
        own = headers["sec-fetch-site"] == "same-origin"
    else:
        own = headers.get("origin") == origin_of(visit.address)
    if not own:
        raise LaunchError("this form was sent from another site; go back to your course and open the link again")


def _id(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < len(str(LARGEST_ID))):
        raise InputError("choose one from the list")
    return int(text)


def _launch_url(visit: Visit) -> str:
    return f"{visit.address}/lti/launch"


def _cookie_for(state: str) -> str:
    """Each launch has its own, since a person may open several links at once."""
    return f"loadcase-launch-{token_digest(state)[:8]}"
