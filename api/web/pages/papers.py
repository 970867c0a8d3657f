"""Print runs: starting one, watching it, downloading it, and uploading its answers."""

import re
from base64 import b64encode

from fastapi import Response

from api.routes import papers as downloads
from api.routing import Id
from api.web.pages.marking_jobs import sheet_outcome, typed_in
from api.web.routing import Visiting, page_router
from courses.core.errors import InputError
from courses.core.fields import ALL, Paging, checked
from courses.papers import marking_jobs, paper_marks, print_runs

router = page_router()
PAPERS, RUN = "/courses/{course_id}/papers", "/papers/{run_id}"


@router.get(PAPERS)
def papers_page(visit: Visiting, course_id: Id) -> Response:
    runs = print_runs.list_print_runs(visit.who, course_id, ALL).items
    return visit.page("papers/papers.html", course=visit.course(course_id), runs=runs)


@router.get(RUN)
def run_page(visit: Visiting, run_id: Id) -> Response:
    run = print_runs.get_print_run(visit.who, run_id)
    copies = print_runs.list_copies(visit.who, run_id, visit.form.model(Paging)) if run.state == "done" else None
    late = print_runs.students_without_copies(visit.who, run_id) if copies and run.roster else []
    return visit.page("papers/print_run.html", course=visit.course(run.course), run=run, copies=copies, late=late)


@router.post(f"{RUN}/again")
def print_again(visit: Visiting, run_id: Id) -> Response:
    run, form = print_runs.get_print_run(visit.who, run_id), visit.form
    visit.if_refused(run_page, visit, run_id)
    students = [*form.all("student"), *re.findall(r"[^\s,;]+", form["students"])]
    wanted: dict[str, object] = {"keep": run_id, "students": students or None, **form.ticked("large_print")}
    if not run.roster and students:
        wanted["variants"] = 1
    again = print_runs.start_print_run(visit.who, run.course, checked(print_runs.NewPrintRun, wanted))
    return visit.go(f"/papers/{again.id}")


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
    visit.if_refused(visit.page, "papers/answer_sheet.html", report=None, **values)
    options = form.model(paper_marks.SheetOptions, preview=form["do"] != "store")
    if marking_jobs.sheet_is_long(visit.who, run.course):
        return visit.go(f"/jobs/{marking_jobs.start_sheet(visit.who, run_id, data, options, typed_in(visit)).id}")
    report = paper_marks.upload_answers(visit.who, run_id, data, options)
    return sheet_outcome(visit, run_id, b64encode(data).decode(), report)


@router.post(f"{RUN}/delete")
def delete_run(visit: Visiting, run_id: Id) -> Response:
    run = print_runs.get_print_run(visit.who, run_id)
    print_runs.delete_print_run(visit.who, run_id)
    return visit.go(f"/courses/{run.course}/papers", f"The print run of {run.title} is deleted.")
