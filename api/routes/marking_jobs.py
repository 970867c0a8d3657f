"""Regrades and answer sheets in the background."""

from typing import Annotated

from fastapi import Query

from api.routing import File, Id, Who, file_body, new_router
from courses.marks.regrade import Regrade
from courses.papers import marking_jobs
from courses.papers.marking_jobs import MarkingJob
from courses.papers.paper_marks import SheetOptions

router = new_router("jobs")


@router.post("/assignments/{assignment_id}/regrade/jobs", status_code=202)
def start_regrade_job(who: Who, assignment_id: Id, wanted: Regrade) -> MarkingJob:
    """Starts a regrade or its preview, and replies at once. The job ends with the report that `regrade` gives."""
    return marking_jobs.start_regrade(who, assignment_id, wanted)


@router.post(
    "/papers/{run_id}/answers/jobs",
    status_code=202,
    openapi_extra=file_body("code,student,question,answer,mark\nK7P-D3X,001,Q2(a),64 MPa,\n"),
)
def start_answers_job(who: Who, run_id: Id, file: File, options: Annotated[SheetOptions, Query()]) -> MarkingJob:
    """Starts marking an answer sheet, and replies at once. The job ends with the report that `answers` gives."""
    return marking_jobs.start_sheet(who, run_id, file, options)


@router.get("/jobs/{job_id}")
def get_job(who: Who, job_id: Id) -> MarkingJob:
    """The progress of a regrade or an answer sheet that you started and, once it has ended, its report."""
    return marking_jobs.get_job(who, job_id)
