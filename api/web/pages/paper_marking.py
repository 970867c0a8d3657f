"""Entering a paper's marks: the grid, and one script at a time beside its key."""

from typing import Any
from urllib.parse import urlencode

from fastapi import Response
from fastapi.responses import JSONResponse

from api.routes import papers as downloads
from api.routing import Id
from api.web.forms import Form
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.core.errors import InputError, RefusedError
from courses.core.fields import Paging, checked
from courses.papers import marks_grid, print_runs, script_entry
from courses.papers.script_entry import NewMarks, NewScript, WhichCopy
from courses.people.students import get_student

router = page_router()
GRID, SCRIPT = "/papers/{run_id}/marks", "/papers/{run_id}/script"


@router.get(GRID)
def grid_page(visit: Visiting, run_id: Id) -> Response:
    run, grid = (
        print_runs.get_print_run(visit.who, run_id),
        marks_grid.get_grid(visit.who, run_id, visit.form.model(Paging)),
    )
    if _wants_json(visit):
        return JSONResponse(grid.model_dump(mode="json"))
    outcomes = marks_grid.get_outcomes(visit.who, run_id)
    return visit.page("papers/paper_grid.html", course=visit.course(run.course), run=run, grid=grid, outcomes=outcomes)


@router.post(GRID)
def enter_row(visit: Visiting, run_id: Id) -> Response:
    """Takes one student's row, or as much of it as has changed."""
    form = visit.form
    visit.if_refused(grid_page, visit, run_id)
    changed = (name for name in form if name.startswith("mark.") and _is_changed(form, name))
    marks = {name.removeprefix("mark."): form[name] for name in changed}
    was = {label: form[f"was.mark.{label}"] or None for label in marks}
    row = script_entry.enter_marks(visit.who, run_id, form["student"], form.model(NewMarks, marks=marks, was=was))
    if _wants_json(visit):
        return JSONResponse(row.model_dump(mode="json"))
    return visit.go(
        f"/papers/{run_id}/marks?offset={form.model(Paging).offset}", f"The marks of {row.name} are stored."
    )


@router.get(f"{GRID}.xlsx")
def grid_file(visit: Visiting, run_id: Id) -> Response:
    return downloads.get_marks_xlsx(visit.who, run_id)


@router.get(SCRIPT)
def script_page(visit: Visiting, run_id: Id) -> Response:
    return _script(visit, run_id, None)


@router.post(SCRIPT)
def mark_script(visit: Visiting, run_id: Id) -> Response:
    form = visit.form
    visit.if_refused(_script, visit, run_id, None)
    # Only problems that this marker has changed are sent, so another's marks on the rest stand.
    parts = {
        part: {field: form[f"{field}.{part}"] for field in ("answer", "mark")}
        for own in (form.all(name) for name in form if name.startswith("parts."))
        if any(_is_changed(form, f"{field}.{part}") for part in own for field in ("answer", "mark"))
        for part in own
    }
    wanted = {**form.filled("code"), **form.ticked("method_marks"), "parts": parts}
    new = checked(NewScript, wanted | {"preview": form["do"] != "save"})
    if new.preview:
        return _script(visit, run_id, new)
    script = script_entry.enter_script(visit.who, run_id, form["student"], new)
    if script.before is None and all(problem.score is None for problem in script.problems):
        raise InputError("type an answer or a mark first")
    onward = f"script?{urlencode({'student': form['next']})}" if form["next"] else "marks"
    return visit.go(f"/papers/{run_id}/{onward}", f"{script.name} has {script.score:g}. The marks are stored.")


def _script(visit: Visit, run_id: int, typed: NewScript | None) -> Response:
    run, student = print_runs.get_print_run(visit.who, run_id), visit.form["student"]
    values: dict[str, Any] = {"course": visit.course(run.course), "run": run, "student": student}
    try:
        stored = script_entry.get_script(visit.who, run_id, student, visit.form.model(WhichCopy))
    except RefusedError as error:
        if error.code != "no_copy":
            raise
        name = get_student(visit.who, run.course, student).name
        return visit.page("papers/paper_script.html", script=None, name=name, **values)
    script = script_entry.enter_script(visit.who, run_id, student, typed) if typed else stored
    following = marks_grid.student_after(visit.who, run_id, student)
    return visit.page("papers/paper_script.html", script=script, stored=stored, following=following, **values)


def _wants_json(visit: Visit) -> bool:
    return visit.request.headers.get("accept") == "application/json"


def _is_changed(form: Form, name: str) -> bool:
    return form[name].strip() != form[f"was.{name}"].strip()
