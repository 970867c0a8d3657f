"""The assignment that holds a print run's marks. It is made by the first upload, so students see nothing sooner."""

import json
from collections import defaultdict
from collections.abc import Sequence
from typing import cast

from sqlalchemy import Connection, select, update
from sqlalchemy.orm import Session

from courses.core.access import STAFF, course_for
from courses.core.problem_store import keep_texts, stored_template, text_digest
from courses.core.site import Caller
from courses.rules.kinds import Kind
from courses.rules.rules import default_rules
from courses.work.dealing import worth
from db.models import Assignment, Attempt, Instance, Job, Question
from generator.loading import load_template
from generator.papers.blueprint import Slot
from generator.papers.manifest import Manifest
from generator.problem import Problem
from generator.setting import Setting
from grader.policy import Policy


def find_paper(session: Session, course_id: int, manifest: Manifest) -> Assignment | None:
    """The assignment that holds a run's marks, if there is one.

    More copies may bring more templates, and so another key. Runs that have a copy in common are still one paper.
    """
    papers = select(Assignment).filter_by(course_id=course_id, blueprint=manifest.blueprint)
    if paper := session.scalar(papers.filter_by(run_key=manifest.key)):
        return paper
    codes = {copy.code for copy in manifest.copies}
    runs = papers.add_columns(Job).join(Job, (Job.run_key == Assignment.run_key) & (Job.course_id == course_id))
    for earlier, run in session.execute(runs.where(Job.state == "done").order_by(Job.id)):
        if run.task["seed"] == manifest.seed and any(copy["code"] in codes for copy in run.result["copies"]):
            return cast(Assignment, earlier)
    # The earlier run may have been deleted, or printed from the command line.
    return next((each for each in session.scalars(papers).all() if _holds_a_copy(session, each, manifest)), None)


def questions_of(session: Session, paper: Assignment) -> Sequence[Question]:
    """A paper's questions, in order."""
    return session.scalars(select(Question).filter_by(assignment_id=paper.id).order_by(Question.number)).all()


def open_paper(caller: Caller, course_id: int, manifest: Manifest, title: str, policy: Policy) -> Assignment:
    """The assignment for a run's marks, made if there is none yet, and given any template that late copies bring."""
    questions = [_question(manifest, number, slot) for number, slot in enumerate(manifest.plan.slots, 1)]
    with caller.write() as session:
        course_for(session, caller, course_id, STAFF, lock=True)
        keep_texts(session.connection(), manifest.templates.values())
        if (paper := find_paper(session, course_id, manifest)) is None:
            paper = Assignment(
                course_id=course_id,
                title=title,
                kind=Kind.PAPER.value,
                rules=default_rules(Kind.PAPER, policy).model_dump_json(),
                run_key=manifest.key,
                blueprint=manifest.blueprint,
                out_of=manifest.plan.file.marks,
            )
            session.add(paper)
            session.flush()
            for question in questions:
                question.assignment_id = paper.id
            session.add_all(questions)
        else:
            # A regrade changes the questions under this lock.
            session.refresh(paper, with_for_update=True)
            for held, new in zip(questions_of(session, paper), questions, strict=True):
                _add_templates(held, new.templates)
            reprints = update(Job).filter_by(course_id=course_id, run_key=manifest.key)
            session.execute(reprints.values(run_key=paper.run_key))
        return paper


def as_regraded(connection: Connection, question: Question, problem: Problem, printed: set[str]) -> Problem:
    """A printed problem under the template and tolerances that regrades have since given its question.

    So a script that is entered late is marked like the rest. `printed` holds the run's digests.
    """
    template, digest = problem.template, question.templates.get(problem.id)
    corrected = stored_template(connection, digest) if digest and digest not in printed else template
    # A composed problem is a template in itself, and no correction of the composer applies to it.
    if "compose" not in corrected.source.data:
        template = corrected
    now = Setting.model_validate(question.setting)
    setting = problem.setting.model_copy(update={"tolerance": now.tolerance, "tolerances": now.tolerances})
    return worth(template.restore(problem.record(), setting), question.marks)


def _holds_a_copy(session: Session, paper: Assignment, manifest: Manifest) -> bool:
    scripts = defaultdict(set)
    stored = select(Instance.attempt_id, Instance.digest, Instance.record).join(Attempt)
    for attempt_id, digest, record in session.execute(stored.where(Attempt.assignment_id == paper.id)):
        scripts[attempt_id].add((digest, json.loads(record)["seed"]))
    held = set(map(frozenset, scripts.values()))
    digests = {key: text_digest(text) for key, text in manifest.templates.items()}
    return any(
        {(digests[each.template], each.record.get("seed")) for each in copy.problems.values()} in held
        for copy in manifest.copies
    )


def _question(manifest: Manifest, number: int, slot: Slot) -> Question:
    stored = [copy.problems[slot.label] for copy in manifest.copies]
    # Copies differ in their texts if they have different questions, or are composed.
    texts = [manifest.templates[key] for key in dict.fromkeys(each.template for each in stored)]
    templates = {each.id: each for each in map(load_template, texts[:1] if slot.wanted.id else texts)}
    title, setting = next(iter(templates.values())).title, stored[0].record["setting"]
    question = Question(number=number, label=slot.label, title=title, templates={}, setting=setting, marks=slot.marks)
    _add_templates(question, {name: text_digest(template.text) for name, template in templates.items()})
    return question


def _add_templates(question: Question, digests: dict[str, str]) -> None:
    question.templates = digests | question.templates
    if len(question.templates) > 1:
        question.title = "Drawn for each copy"
        question.setting = {
            k: value for k, value in question.setting.items() if k not in ("parts", "marks", "multiple_choice")
        }
