"""Print runs: starting one, watching it, downloading it, and uploading its answers."""

from base64 import b64encode
from typing import Annotated

from fastapi import Query, Response

from api.routes import papers as downloads
from api.routing import Id
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.core.access import LECTURER
from courses.core.errors import InputError, NotFoundError
from courses.core.fields import ALL, LARGEST_ID, Paging, checked
from courses.papers import paper_marks, print_runs
from courses.papers.print_runs import PrintRunView

router = page_router()
PAPERS, RUN = "/courses/{course_id}/papers", "/papers/{run_id}"


@router.get(PAPERS)
def papers_page(visit: Visiting, course_id: Id) -> Response:
    runs = print_runs.list_print_runs(visit.who, course_id, ALL).items
    return visit.page("papers.html", course=visit.course(course_id), runs=runs)


@router.get(f"{PAPERS}/new")
def new_paper_page(
    visit: Visiting, course_id: Id, like: Annotated[int | None, Query(ge=1, le=LARGEST_ID)] = None
) -> Response:
    visit.course(course_id, LECTURER)
    if like:
        earlier = print_runs.get_print_run(visit.who, like)
        return _editor(visit, course_id, earlier.text, earlier)
    texts = {each.name: each.text for each in print_runs.list_blueprints(visit.who).items}
    if (text := texts.get(visit.form["blueprint"] or "class-test")) is None:
        raise NotFoundError("blueprint")
    return _editor(visit, course_id, text)


@router.post(f"{PAPERS}/new")
def check_or_print(visit: Visiting, course_id: Id) -> Response:
    form = visit.form
    text = form["text"].replace("\r\n", "\n")
    if form["do"] != "save":
        return _editor(visit, course_id, text)
    visit.if_refused(_editor, visit, course_id, text)
    wanted: dict[str, object] = {
        "text": text,
        "roster": form["copies"] in ("own", "dealt"),
        **form.filled("title", "seed"),
    }
    wanted |= form.ticked("different_questions", "docx")
    if form["copies"] != "own":
        wanted["variants"] = form["variants"].strip() or 1
    run = print_runs.start_print_run(visit.who, course_id, checked(print_runs.NewPrintRun, wanted))
    return visit.go(f"/papers/{run.id}")


@router.get(RUN)
def run_page(visit: Visiting, run_id: Id) -> Response:
    run = print_runs.get_print_run(visit.who, run_id)
    copies = print_runs.list_copies(visit.who, run_id, visit.form.model(Paging)) if run.state == "done" else None
    return visit.page("print_run.html", course=visit.course(run.course), run=run, copies=copies)


@router.get(f"{RUN}/files.zip")
def run_zip(visit: Visiting, run_id: Id) -> Response:
    return downloads.get_print_run_zip(visit.who, run_id)


@router.get(f"{RUN}/files/{{name:path}}")
def run_file(visit: Visiting, run_id: Id, name: str) -> Response:
    return downloads.get_print_run_file(visit.who, run_id, name)


@router.post(f"{RUN}/answers")
def upload_answers(visit: Visiting, run_id: Id) -> Response:
    run, form = print_runs.get_print_run(visit.who, run_id), visit.form
    visit.if_refused(run_page, visit, run_id)
    if not (data := form.previewed_file()):
        raise InputError("choose the filled answer sheet")
    values = {"course": visit.course(run.course), "run": run, "file": b64encode(data).decode()}
    visit.if_refused(visit.page, "answer_sheet.html", report=None, **values)
    options = form.model(paper_marks.SheetOptions, preview=form["do"] != "store")
    report = paper_marks.upload_answers(visit.who, run_id, data, options)
    if not report.applied:
        return visit.page("answer_sheet.html", report=report, **values)
    changed = sum(script.change != "unchanged" for script in report.scripts)
    notice = f"The marks are stored. Scripts added or changed: {changed}."
    return visit.go(f"/assignments/{report.assignment}", notice)


@router.post(f"{RUN}/delete")
def delete_run(visit: Visiting, run_id: Id) -> Response:
    run = print_runs.get_print_run(visit.who, run_id)
    print_runs.delete_print_run(visit.who, run_id)
    return visit.go(f"/courses/{run.course}/papers", f"The print run of {run.title} is deleted.")


def _editor(visit: Visit, course_id: int, text: str, earlier: PrintRunView | None = None) -> Response:
    course, plan, fault = visit.course(course_id, LECTURER), None, earlier and earlier.error
    try:
        plan = print_runs.check_blueprint(text)
    except InputError as error:
        fault = str(error)
    return visit.page(
        "new_paper.html",
        course=course,
        blueprints=print_runs.list_blueprints(visit.who).items,
        text=text,
        earlier=earlier,
        plan=plan,
        time_allowed=plan and plan.file.words.duration(plan.file.minutes),
        fault=fault,
    )
