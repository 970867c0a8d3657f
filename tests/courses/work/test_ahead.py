"""Dealing ahead changes when the work is done, and nothing that anybody sees."""

from datetime import timedelta
from functools import partial
from io import BytesIO
from zipfile import ZipFile

import pytest
from sqlalchemy import delete, func, select

from courses.core.cache import Cache
from courses.core.site import Caller
from courses.jobs.dealer import DealingProcess, catch_up
from courses.records.archive import export_course
from courses.work import ahead, rendered, starting
from db.models import Instance, Person, ReadyProblem, TemplateText
from tests.api.school import BAR, START

COMPOSED = {"template": "beams.shear-moment-2-composed"}


def deal_ahead(school):
    catch_up(school.site, partial(ahead.deal_hand, school.site.database))
    return ready(school)


def ready(school):
    with school.site.database.connect() as connection:
        return connection.execute(select(ReadyProblem).order_by(ReadyProblem.person_id, ReadyProblem.question_id)).all()


def records(school):
    with school.site.database.connect() as connection:
        return list(connection.scalars(select(Instance.record).order_by(Instance.id)))


def count(school, model):
    with school.site.database.connect() as connection:
        return connection.scalar(select(func.count()).select_from(model))


def later(**duration):
    return (START + timedelta(**duration)).isoformat()


def test_starting_deals_and_draws_nothing_and_shows_what_it_would_have(school, monkeypatch):
    quiz = school.assign("quiz", [{"template": BAR}, COMPOSED], time_limit=30)
    texts, hands = count(school, TemplateText), deal_ahead(school)
    assert (len(hands), count(school, TemplateText), records(school)) == (6, texts, [])
    school.wait(hours=1)
    with monkeypatch.context() as patch:
        patch.setattr(starting, "deal_questions", None)
        patch.setattr(rendered, "content_of", None)
        patch.setattr(rendered, "_packed", Cache(10**6, len))
        attempt = school.students[0].post(f"{quiz}/attempts")
    assert attempt["seconds_left"] == 1800 and sorted(records(school)) == sorted(row.record for row in hands[:2])
    monkeypatch.setattr(rendered, "_packed", Cache(10**6, len))
    monkeypatch.setattr("courses.core.problem_store._composed_problems", Cache(9))
    with school.site.database.transaction() as connection:
        connection.execute(delete(ReadyProblem))
    assert school.students[0].post(f"{quiz}/attempts") == attempt
    school.students[1].start(quiz)
    assert sorted(records(school)[2:]) == sorted(row.record for row in hands[2:4])


def test_edits_regrades_and_new_students_are_caught_up_with(school):
    homework = school.assign(draft=True)
    deal_ahead(school)
    assert school.students[0].error("POST", f"{homework}/attempts")["status"] == 404
    school.lecturer.ok("PATCH", homework, {"problems": [{"template": BAR}] * 2, "draft": False})
    school.enrol(4)
    assert (len(ready(school)), len(deal_ahead(school))) == (0, 8)
    school.lecturer.post(f"{homework}/regrade", {"tolerance": "5%", "apply": True})
    for student in school.students[:2]:
        work = student.start(homework)[0]
        assert work.submit(sigma=work.right(1.03)["sigma"])["score"] == 2
        deal_ahead(school)
    assert len({row.fingerprint for row in ready(school)}) == 8


def test_a_hand_of_questions_that_changed_meanwhile_is_not_kept(school):
    homework, changes = school.assign(), [{"problems": [{"template": BAR, "total": 1}]}]

    def deal(order):
        hand = ahead.deal_hand(school.site.database, order)
        if changes:
            school.lecturer.ok("PATCH", homework, changes.pop())
        return hand

    catch_up(school.site, deal)
    assert [row.edition for row in ready(school)] == [1] * 3


def test_a_courses_archive_holds_no_hand(school):
    school.assign("quiz")
    assert deal_ahead(school)
    archive = export_course(Caller(school.site, school.lecturer.token), school.course_id)
    names = ZipFile(BytesIO(b"".join(archive.content))).namelist()
    assert "tables/questions.jsonl" in names and not {"tables/ready_problems.jsonl", "tables/decks.jsonl"} & set(names)


def test_a_retake_has_new_numbers(school):
    quiz, student = school.assign("quiz"), school.students[0]
    deal_ahead(school)
    (first,) = student.start(quiz)
    student.post(f"{first.attempt}/finish")
    school.lecturer.post(f"{quiz}/retakes/001", {"due": later(days=1), "reason": "Ill"})
    (second,) = student.start(quiz)
    assert second.attempt != first.attempt and second.given != first.given


def test_what_was_drawn_by_other_code_or_with_another_mark_is_not_shown(school, monkeypatch):
    homework = school.assign()
    before = deal_ahead(school)
    monkeypatch.setattr(rendered, "_name", lambda style: "upgraded")
    monkeypatch.setattr(rendered, "_packed", Cache(10**6, len))
    content_of = rendered.content_of
    monkeypatch.setattr(rendered, "content_of", lambda *it: content_of(*it).model_copy(update={"statement": "New"}))
    assert school.students[0].start(homework)[0].problem["statement"] == "New"
    after = deal_ahead(school)
    assert [row.record for row in after] == [row.record for row in before]
    assert [row.style == "upgraded" for row in after] == [False, True, True]
    monkeypatch.undo()
    school.lecturer.post(f"{homework}/regrade", {"policy": {"decimal_mark": ","}, "apply": True})
    assert deal_ahead(school)[2].style not in (before[2].style, "upgraded")


def test_numbers_that_come_up_in_practice_are_dealt_afresh(school, monkeypatch):
    school.assign(opens=later(days=1))
    hands, practice = deal_ahead(school), school.assign("practice")
    attempt = school.students[0].post(f"{practice}/attempts")
    seed = int(hands[1].record.split('"seed":')[1].split(",")[0])
    with monkeypatch.context() as patch:
        patch.setattr("secrets.randbits", lambda _: seed)
        school.students[0].post(f"/attempts/{attempt['id']}/problems")
    assert ready(school) == [hands[0], hands[2]]
    assert deal_ahead(school)[1].fingerprint != hands[1].fingerprint


@pytest.mark.parametrize(("dates", "days"), [({"opens": later(days=8), "due": later(days=9)}, (2, 8)), ({}, (0, 15))])
def test_hands_are_kept_only_while_they_may_be_needed(school, dates, days):
    school.assign(**dates)
    assert len(deal_ahead(school)) == (0 if dates else 3)
    school.wait(days=days[0])
    assert len(deal_ahead(school)) == 3
    school.wait(days=days[1])
    assert deal_ahead(school) == []


def test_hands_are_kept_for_a_later_group_and_go_with_a_student_or_the_assignment(school):
    school.lecturer.post(f"{school.course}/roster", b"id,name,group\n001,Student 001,\n002,Student 002,\n004,S,B\n")
    homework = school.assign(due=later(days=1))
    school.lecturer.ok("PUT", f"{homework}/groups/B", {"due": later(days=5)})
    school.wait(days=2)
    *others, last = deal_ahead(school)
    person = last.person_id
    with school.site.database.transaction() as connection:
        credentials = Person.metadata.tables["credentials"]
        connection.execute(delete(credentials).filter_by(person_id=person))
        connection.execute(delete(Person).filter_by(id=person))
    assert ready(school) == others != []
    school.lecturer.ok("DELETE", homework)
    assert ready(school) == []


def test_the_dealing_process_deals_what_this_one_would_and_a_fault_pauses_one_assignment(school):
    school.assign()
    process, here = DealingProcess(school.site), deal_ahead(school)
    with school.site.database.transaction() as connection:
        connection.execute(delete(ReadyProblem))
    try:
        catch_up(school.site, lambda order: process.deal(order._replace(demand=order.demand._replace(style=None))))
        assert deal_ahead(school) == []
        school.wait(minutes=11)
        catch_up(school.site, process.deal)
    finally:
        process.end()
    assert ready(school) == here
