"""Print runs, the answers that come back from them, and exports. For staff only."""

from pathlib import PurePath
from typing import Annotated, Any

from fastapi import Query, Response
from fastapi.responses import StreamingResponse

from api.routes.results import XLSX
from api.routing import File, Id, Paged, Who, download, file_body, new_router
from courses.core.fields import Page
from courses.jobs import exports
from courses.jobs.exports import ExportView
from courses.jobs.files import Download
from courses.papers import marks_grid, paper_drafts, paper_marks, paper_source, print_runs, script_entry
from courses.papers.paper_preview import PaperPreview
from courses.papers.print_runs import PrintRunView
from courses.papers.script_view import ScriptView

router = new_router("papers")
RUN, EXPORT = "/papers/{run_id}", "/exports/{export_id}"
_A_FILE: dict[str, Any] = {"response_class": Response, "responses": {200: {"content": {"*/*": {}}}}}
_TYPES = {
    ".csv": "text/csv",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".json": "application/json",
    ".md": "text/markdown",
    ".pdf": "application/pdf",
    ".xlsx": XLSX,
    ".xml": "application/xml",
    ".zip": "application/zip",
}


def streamed(file: Download) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{file.name}"'}
    headers |= {} if file.size is None else {"Content-Length": str(file.size)}
    return StreamingResponse(file.content, headers=headers, media_type=_TYPES[PurePath(file.name).suffix])


@router.get("/blueprints")
def list_blueprints(who: Who, paging: Paged) -> Page[paper_source.BlueprintView]:
    """The bundled ones, with their text to adapt."""
    return paper_source.list_blueprints(who, paging)


@router.post("/courses/{course_id}/papers", status_code=202)
def start_print_run(who: Who, course_id: Id, new: print_runs.NewPrintRun) -> PrintRunView:
    """It is typeset in the background. Ask for it until its `state` is `done` or `failed`."""
    return print_runs.start_print_run(who, course_id, new)


@router.post("/courses/{course_id}/papers/preview")
def preview_paper(who: Who, course_id: Id, draft: paper_drafts.PaperDraft) -> PaperPreview:
    """A paper's questions as they will print, after one `change`. Nothing is stored."""
    return paper_drafts.preview_paper(who, course_id, draft)


@router.get("/courses/{course_id}/papers")
def list_print_runs(who: Who, course_id: Id, paging: Paged) -> Page[PrintRunView]:
    """The newest first."""
    return print_runs.list_print_runs(who, course_id, paging)


@router.get(RUN)
def get_print_run(who: Who, run_id: Id) -> PrintRunView:
    """Its state and progress."""
    return print_runs.get_print_run(who, run_id)


@router.delete(RUN, status_code=204)
def delete_print_run(who: Who, run_id: Id) -> None:
    """Stops it and removes its files. Marks stored from it stay, but no more answers can be uploaded to it."""
    print_runs.delete_print_run(who, run_id)


@router.get(f"{RUN}/copies")
def list_copies(who: Who, run_id: Id, paging: Paged) -> Page[print_runs.CopyView]:
    """Each copy's code, whose it is, and the names of its files."""
    return print_runs.list_copies(who, run_id, paging)


@router.get(f"{RUN}/files.zip", **_A_FILE)
def get_print_run_zip(who: Who, run_id: Id) -> Response:
    """Every file, as `loadcase paper` would write them."""
    return streamed(print_runs.run_archive(who, run_id))


@router.get(f"{RUN}/files/{{name:path}}", **_A_FILE)
def get_print_run_file(who: Who, run_id: Id, name: str) -> Response:
    """Such as `print.pdf`, `answers.xlsx` or `schemes/scheme-A.pdf`."""
    return streamed(print_runs.run_file(who, run_id, name))


@router.post(
    f"{RUN}/answers", openapi_extra=file_body("code,student,question,answer,mark\nK7P-D3X,001,Q2(a),64 MPa,\n")
)
def upload_answers(
    who: Who, run_id: Id, file: File, options: Annotated[paper_marks.SheetOptions, Query()]
) -> paper_marks.SheetReport:
    """The body is a filled answer sheet, whose scripts replace earlier ones, or a grid, whose filled cells do."""
    return paper_marks.upload_answers(who, run_id, file, options)


@router.get(f"{RUN}/marks")
def get_marks(who: Who, run_id: Id, paging: Paged) -> marks_grid.Grid:
    """The grid: a row for each student, a cell for each question, and who is missing."""
    return marks_grid.get_grid(who, run_id, paging)


@router.patch(f"{RUN}/marks/{{student:path}}")
def enter_marks(who: Who, run_id: Id, student: str, new: script_entry.NewMarks) -> marks_grid.GridRow:
    """Stores some of one student's cells, and leaves the rest."""
    return script_entry.enter_marks(who, run_id, student, new)


@router.get(f"{RUN}/marks.xlsx", **_A_FILE)
def get_marks_xlsx(who: Who, run_id: Id) -> Response:
    """The grid with the marks so far, to fill in and send to `answers`."""
    return download(marks_grid.grid_file(who, run_id), "marks.xlsx", XLSX)


@router.get(f"{RUN}/scripts/{{student:path}}")
def get_script(who: Who, run_id: Id, student: str, which: Annotated[script_entry.WhichCopy, Query()]) -> ScriptView:
    """What is stored for one student, beside the key of their copy."""
    return script_entry.get_script(who, run_id, student, which)


@router.patch(f"{RUN}/scripts/{{student:path}}")
def enter_script(who: Who, run_id: Id, student: str, new: script_entry.NewScript) -> ScriptView:
    """Marks one student's final answers, suggests method marks, and stores them unless `preview` is true."""
    return script_entry.enter_script(who, run_id, student, new)


@router.get(f"{RUN}/outcomes")
def get_outcomes(who: Who, run_id: Id) -> marks_grid.Outcomes:
    """The class's attainment of each course outcome."""
    return marks_grid.get_outcomes(who, run_id)


@router.post("/courses/{course_id}/exports", status_code=202)
def start_export(who: Who, course_id: Id, new: exports.NewExport) -> ExportView:
    """It is written in the background. Ask for it until its `state` is `done` or `failed`."""
    return exports.start_export(who, course_id, new)


@router.get("/courses/{course_id}/exports")
def list_exports(who: Who, course_id: Id, paging: Paged) -> Page[ExportView]:
    """The newest first."""
    return exports.list_exports(who, course_id, paging)


@router.get(EXPORT)
def get_export(who: Who, export_id: Id) -> ExportView:
    """Its state, and the notes on what its format could not carry."""
    return exports.get_export(who, export_id)


@router.get(f"{EXPORT}/file", **_A_FILE)
def get_export_file(who: Who, export_id: Id) -> Response:
    """The file to import."""
    return streamed(exports.export_file(who, export_id))


@router.delete(EXPORT, status_code=204)
def delete_export(who: Who, export_id: Id) -> None:
    """Stops it and removes its file."""
    exports.delete_export(who, export_id)
