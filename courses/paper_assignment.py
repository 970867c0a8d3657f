"""The assignment that holds a print run's marks. It is made by the first upload, so students see nothing sooner."""

from collections.abc import Sequence

from sqlalchemy import Connection, select
from sqlalchemy.orm import Session

from courses.access import STAFF, course_for
from courses.dealing import worth
from courses.rules import default_rules
from courses.site import Caller
from courses.stored import keep_texts, stored_template, text_digest
from db.models import Assignment, Question
from generator.problem import Problem
from generator.publish.blueprint import Slot
from generator.publish.manifest import Manifest
from generator.setting import Setting
from generator.templates.loading import load_template
from grader.policy import Policy


def find_paper(session: Session, course_id: int, manifest: Manifest) -> Assignment | None:
    return session.scalar(select(Assignment).filter_by(course_id=course_id, run_key=manifest.key))


def questions_of(session: Session, paper: Assignment) -> Sequence[Question]:
    return session.scalars(select(Question).filter_by(assignment_id=paper.id).order_by(Question.number)).all()


def open_paper(
    caller: Caller, course_id: int, manifest: Manifest, title: str, policy: Policy
) -> tuple[Assignment, Sequence[Question]]:
    questions = [_question(manifest, number, slot) for number, slot in enumerate(manifest.plan.slots, 1)]
    with caller.write() as session:
        course_for(session, caller, course_id, STAFF, lock=True)
        if (paper := find_paper(session, course_id, manifest)) is None:
            paper = Assignment(
                course_id=course_id,
                title=title,
                kind="paper",
                rules=default_rules("paper", policy).model_dump_json(),
                run_key=manifest.key,
                blueprint=manifest.blueprint,
                out_of=manifest.plan.file.marks,
            )
            session.add(paper)
            session.flush()
            keep_texts(session.connection(), manifest.templates.values())
            for question in questions:
                question.assignment_id = paper.id
            session.add_all(questions)
        return paper, questions_of(session, paper)


def as_regraded(connection: Connection, question: Question, problem: Problem, printed: set[str]) -> Problem:
    """So that a script entered after a regrade is marked like the rest. `printed` holds the run's digests."""
    template, digest = problem.template, question.templates[problem.id]
    # A composed problem is a template in itself, and no correction of the composer applies to it.
    if digest not in printed and "compose" not in (corrected := stored_template(connection, digest)).source.data:
        template = corrected
    now = Setting.model_validate(question.setting)
    setting = problem.setting.model_copy(update={"tolerance": now.tolerance, "tolerances": now.tolerances})
    return worth(template.restore(problem.record(), setting), question.marks)


def _question(manifest: Manifest, number: int, slot: Slot) -> Question:
    stored = [copy.problems[slot.label] for copy in manifest.copies]
    # Copies differ in their texts if they have different questions, or are composed.
    texts = [manifest.templates[key] for key in dict.fromkeys(each.template for each in stored)]
    templates = {each.id: each for each in map(load_template, texts[:1] if slot.wanted.id else texts)}
    setting = stored[0].record["setting"]
    if len(templates) > 1:
        setting = {name: value for name, value in setting.items() if name not in ("parts", "multiple_choice")}
    return Question(
        number=number,
        label=slot.label,
        title=next(iter(templates.values())).title if len(templates) == 1 else "Drawn for each copy",
        templates={name: text_digest(template.text) for name, template in templates.items()},
        setting=setting,
        marks=slot.marks,
    )
