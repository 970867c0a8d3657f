"""Watching a long regrade or answer sheet. Once it is done, the page is the one that a short one gives."""

from fastapi import Response

from api.routing import Id
from api.web.forms import Form
from api.web.pages.assignments import staff_page
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.core.access import LECTURER
from courses.marks.regrade import RegradeReport
from courses.papers import marking_jobs, print_runs
from courses.papers.paper_marks import SheetReport

router = page_router()


@router.get("/jobs/{job_id}")
def job_page(visit: Visiting, job_id: Id) -> Response:
    job = marking_jobs.get_job(visit.who, job_id)
    if not visit.form["report"] or job.state != "done":
        return visit.page("marks/marking_job.html", course=visit.course(job.course), job=job)
    asked = marking_jobs.asked_of(visit.who, job_id)
    visit.form = Form(asked.form.items())
    if job.sheet:
        return sheet_outcome(visit, asked.subject_id, asked.file, job.sheet)
    assert job.regrade
    return regrade_outcome(visit, asked.subject_id, job.regrade)


def typed_in(visit: Visit) -> dict[str, str]:
    """A form's fields, to be kept with a job and filled in again beside its preview."""
    return {name: visit.form[name] for name in visit.form if name not in ("csrf", "previewed", "pasted")}


def regrade_outcome(visit: Visit, assignment_id: int, report: RegradeReport) -> Response:
    """A regrade's preview, or the results that it has changed."""
    if report.applied:
        notice = f"Regraded. Marks raised: {report.raised}. Marks lowered: {report.lowered}."
        return visit.go(f"/assignments/{assignment_id}/results", notice)
    return staff_page(visit, "assignment/regrade.html", assignment_id, LECTURER, report=report)


def sheet_outcome(visit: Visit, run_id: int, file: str, report: SheetReport) -> Response:
    """An answer sheet's preview, or the assignment that now holds its marks. `file` is the sheet in Base64."""
    if not report.applied:
        run = print_runs.get_print_run(visit.who, run_id)
        return visit.page(
            "papers/answer_sheet.html", report=report, course=visit.course(run.course), run=run, file=file
        )
    changed = sum(script.change != "unchanged" for script in report.scripts)
    return visit.go(f"/assignments/{report.assignment}", f"The marks are stored. Scripts added or changed: {changed}.")
