"""Building a paper: pick a pattern, tick the topics, change the questions one by one, and print."""

from typing import Annotated, Any

from fastapi import Query, Response

from api.routing import Id, download
from api.web import paper_form
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.bank.library import library_for
from courses.core.access import LECTURER
from courses.core.errors import InputError, NotFoundError
from courses.core.fields import LARGEST_ID, checked
from courses.papers import paper_source, print_runs
from courses.papers.met_before import earlier_runs
from courses.papers.paper_drafts import PaperDraft, preview_paper
from courses.papers.paper_preview import PaperPreview
from courses.papers.print_runs import PrintRunView
from generator.errors import LoadcaseError
from generator.templates import attachments

router = page_router()
NEW = "/courses/{course_id}/papers/new"


@router.get(NEW)
def new_paper_page(
    visit: Visiting, course_id: Id, like: Annotated[int | None, Query(ge=1, le=LARGEST_ID)] = None
) -> Response:
    visit.course(course_id, LECTURER)
    if like:
        earlier = print_runs.get_print_run(visit.who, like)
        questions = print_runs.questions_set(visit.who, like) if earlier.state == "done" else {}
        draft = PaperDraft(text=earlier.text, seed=earlier.seed, questions=questions, avoid_set_work=True)
        return _builder(visit, course_id, draft, earlier=earlier)
    texts = {each.name: each.text for each in paper_source.list_blueprints(visit.who).items}
    if (text := texts.get(visit.form["blueprint"] or "class-test")) is None:
        raise NotFoundError("blueprint")
    sat = [run.id for run in earlier_runs(visit.who) if run.was_sat]
    return _builder(visit, course_id, PaperDraft(text=text, avoid=sat, avoid_set_work=True))


@router.post(NEW)
def change_or_print(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    form, (do, _, question) = visit.form, visit.form["do"].partition(" ")
    sent = _as_sent(visit)
    try:
        plan = sent.plan()
    except InputError:
        if do != "save":
            return _builder(visit, course_id, sent)
        visit.if_refused(_builder, visit, course_id, sent)
        raise
    visit.if_refused(_builder, visit, course_id, sent)
    wanted: dict[str, Any] = sent.model_dump() | {"text": paper_form.with_fields(plan, form).source.text}
    if paper_form.has_changed(form, "topics"):
        wanted["topics"] = form.all("topics")
    if paper_form.has_changed(form, "seed"):
        wanted["questions"] = {}
    if do == "set" and not form[f"instead.{question}"]:
        raise InputError(f"choose the problem to set as question {question}")
    if do not in ("", "save", "download", "update"):
        template = form[f"instead.{question}"] if do == "set" else None
        wanted["change"] = {"do": "swap" if do == "set" else do, "question": question or None, "template": template}
    draft = checked(PaperDraft, wanted)
    repick = paper_form.has_changed(form, "avoid") or paper_form.has_changed(form, "avoid_set_work")
    if do == "" and draft == sent and not repick:
        return _builder(visit, course_id, draft)
    preview = preview_paper(visit.who, course_id, draft, repick)
    if do == "download":
        return download(preview.text.encode(), "blueprint.yaml", "application/yaml")
    if do == "save":
        return _print(visit, course_id, draft, preview)
    return _builder(visit, course_id, draft, preview)


def _as_sent(visit: Visit) -> PaperDraft:
    form = visit.form
    written, files = (form[name].replace("\r\n", "\n") for name in ("text", "files"))
    # A blueprint that is pasted in may hold its own logo.
    text = written if not files or "\nfiles:" in written else f"{written.rstrip()}\n{files}"
    wanted = {"text": text, "questions": paper_form.questions_in(form), "avoid": form.all("avoid")}
    return checked(PaperDraft, wanted | form.filled("seed") | form.ticked("avoid_set_work"))


def _print(visit: Visit, course_id: int, draft: PaperDraft, preview: PaperPreview) -> Response:
    form = visit.form
    wanted: dict[str, object] = {
        **draft.model_dump(include={"avoid", "avoid_set_work"}),
        **preview.model_dump(include={"text", "seed"}),
        **form.filled("title"),
        **form.ticked("different_questions", "docx", "large_print"),
        "questions": {} if form["different_questions"] else preview.questions,
        "roster": form["copies"] in ("own", "dealt"),
    }
    if form["copies"] != "own":
        wanted["variants"] = form["variants"].strip() or 1
    run = print_runs.start_print_run(visit.who, course_id, checked(print_runs.NewPrintRun, wanted))
    return visit.go(f"/papers/{run.id}")


def _builder(
    visit: Visit,
    course_id: int,
    draft: PaperDraft,
    preview: PaperPreview | None = None,
    earlier: PrintRunView | None = None,
) -> Response:
    plan, fault, text = None, None, preview.text if preview else draft.text or ""
    try:
        plan = paper_source.check_blueprint(text)
        preview = preview or preview_paper(visit.who, course_id, draft)
    except LoadcaseError as error:
        fault = str(error)
    topics = library_for(visit.who, course_id).topics()
    taught = plan.topics_in(plan.file.syllabus or topics) if plan else []
    return visit.page(
        "papers/new_paper.html",
        course=visit.course(course_id, LECTURER),
        blueprints=paper_source.list_blueprints(visit.who).items,
        text=plan.source.written if plan else text,
        files=attachments.pack("\n", plan.source.files).strip("\n") if plan else "",
        draft=draft,
        plan=plan,
        preview=preview,
        fault=fault,
        shown=paper_form.fields_of(plan) if plan else {},
        topics=topics,
        taught=taught,
        subtopics=paper_form.subtopics_in(taught),
        runs=earlier_runs(visit.who),
        earlier=earlier,
    )
