"""Open practice on another site. The address says which problem it is, and the form what has been done with it."""

import secrets

from fastapi import Response
from fastapi.responses import HTMLResponse

from api.embed.visit import OPEN_PREFIX, PREFIX, embedded_router
from api.web.answers import answers_in, boxes_of, pressed_part, reading_html
from api.web.routing import Visiting
from api.web.visit import Visit
from courses.core.errors import InputError
from courses.core.fields import checked
from courses.practice.open_practice import Effort, Variant, open_preview, open_problem
from courses.work.previews import Typing

router = embedded_router(OPEN_PREFIX)
VARIANT = "/{template}/{units}/{diagrams}/{seed}"
_SENT = "sent."


@router.get("/{template}")
def deal(visit: Visiting, template: str) -> Response:
    return _page(visit, visit.form.model(Variant, template=template, seed=secrets.randbits(40)), Effort())


@router.post(VARIANT)
def submit(visit: Visiting) -> Response:
    variant, effort, only = _variant(visit), _effort(visit), pressed_part(visit.form)
    visit.if_refused(_page, visit, variant, effort)
    typed = {name: text for name, text in answers_in(visit.form)[0].items() if text.strip() and only in (None, name)}
    if not typed:
        raise InputError("give an answer to this part first" if only else "give an answer to at least one part first")
    more = {"answers": effort.answers | typed, "submissions": effort.submissions + 1}
    return _page(visit, variant, checked(Effort, dict(effort) | more))


@router.post(f"{VARIANT}/hint")
def take_hint(visit: Visiting) -> Response:
    effort = _effort(visit)
    return _page(visit, _variant(visit), effort.model_copy(update={"hints": effort.hints + 1}))


@router.post(f"{VARIANT}/solution")
def reveal_solution(visit: Visiting) -> Response:
    return _page(visit, _variant(visit), _effort(visit).model_copy(update={"solved": True}))


@router.post(f"{VARIANT}/reading")
def reading(visit: Visiting) -> Response:
    typing = checked(Typing, {"part": visit.form["part"], "text": visit.form["text"]})
    preview = open_preview(visit.site, _variant(visit), typing)
    return HTMLResponse(reading_html(preview, visit.form))


def _variant(visit: Visit) -> Variant:
    return checked(Variant, visit.request.path_params)


def _effort(visit: Visit) -> Effort:
    form = visit.form
    sent = {name.removeprefix(_SENT): form[name] for name in form if name.startswith(_SENT)}
    return checked(Effort, {**form.filled("submissions", "hints"), "answers": sent})


def _page(visit: Visit, variant: Variant, effort: Effort) -> Response:
    problem, start = open_problem(visit.site, variant, effort), f"{OPEN_PREFIX.removeprefix(PREFIX)}/{variant.template}"
    return visit.page(
        "open_problem.html",
        problem=problem,
        boxes=boxes_of(problem, visit.form, own=True),
        effort=effort,
        address=f"{start}/{variant.units}/{variant.diagrams:d}/{variant.seed}",
        afresh=f"{start}?units={variant.units}&diagrams={variant.diagrams:d}",
    )
