"""The chores of `loadcase course` for when things go wrong. Each takes `--undo`, or has its own way back."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from generator.errors import LoadcaseError
from loadcase.cli.chores import Arguments, Chores, from_flags, record_id

if TYPE_CHECKING:
    from courses.core.site import Caller

_TIME = "such as 2030-03-10T17:00, in the course's time zone"


def register(chores: Chores) -> None:
    edit = chores.add("edit", "change an assignment", _edit, "ASSIGNMENT")
    edit.add_argument("file", type=Path, help="YAML, with the fields to change")
    chores.add("publish", "show students a draft", _publish, "ASSIGNMENT", undo=True)

    extend = chores.add(
        "extend", "give students a later date, more time or more tries", _extend, "ASSIGNMENT", undo=True
    )
    extend.add_argument("student", help="an id on the roster or, with --group, a group's name")
    extend.add_argument("--also", action="append", default=[], metavar="STUDENT", help="may be repeated")
    extend.add_argument("--group", action="store_true", help="extend everybody in the group that is named")
    extend.add_argument("--due", metavar="TIME", help=_TIME)
    extend.add_argument("--extra-minutes", type=int, metavar="N")
    extend.add_argument("--extra-tries", type=int, metavar="N")
    extend.add_argument("--reopen", action="store_true", help="even if they have handed in or seen the results")

    retake = chores.add("retake", "let a student sit it afresh, with new numbers", _retake, "ASSIGNMENT", undo=True)
    retake.add_argument("student")
    retake.add_argument("--due", metavar="TIME", help=_TIME)
    retake.add_argument("--counts", choices=("best", "latest"))
    excuse = chores.add("excuse", "make it count neither way for a student", _excuse, "ASSIGNMENT", undo=True)
    excuse.add_argument("student")

    dates = chores.add("group-dates", "give a group its own dates", _group_dates, "ASSIGNMENT", undo=True)
    dates.add_argument("group")
    dates.add_argument("--opens", metavar="TIME")
    dates.add_argument("--due", metavar="TIME", help=_TIME)
    dates.add_argument("--confirm", action="store_true", help="even if a date is from before a student began")
    student = chores.add("student", "set a student's group or extra time", _student, "COURSE")
    student.add_argument("student")
    student.add_argument("--group")
    student.add_argument("--extra-time", type=float, metavar="SHARE", help="0.25 for a quarter")

    rule = chores.add("rule", "give full marks for a question, or drop it", _rule, "ASSIGNMENT", undo=True)
    rule.add_argument("question", type=record_id)
    rule.add_argument("ruling", nargs="?", choices=("full_marks", "dropped"))
    rule.add_argument("--template", help="full marks only for those who were dealt this one")
    correct = chores.add(
        "correct", "correct a question's wording, and tell the students", _correct, "ASSIGNMENT", undo=True
    )
    correct.add_argument("question", type=record_id)
    for flag in ("--notice", "--old", "--new"):
        correct.add_argument(flag, metavar="TEXT")

    chores.add("to-mark", "list the work that waits for a person", _to_mark, "ASSIGNMENT")
    mark = chores.add("mark", "mark a problem by hand, or one part; with no --score, undo that", _mark, "ATTEMPT")
    mark.add_argument("problem", type=record_id)
    mark.add_argument("--part")
    mark.add_argument("--score", type=float)
    mark.add_argument("--floor", action="store_true", help="for a whole problem: let later, better work count")
    queries = chores.add("queries", "list the mark queries", _queries, "COURSE")
    queries.add_argument("--state", choices=("open", "answered"))
    answer = chores.add("answer", "answer a mark query", _answer, "QUERY", undo=True)
    answer.add_argument("--reply", metavar="TEXT")
    answer.add_argument("--score", type=float, help="the part's new mark")
    answer.add_argument("--for-all", action="store_true", help="give it to everybody whom the same answer fits")
    chores.add("history", "list what staff have decided", _history, "COURSE").add_argument("--student")

    for parser in (extend, retake, excuse, dates, student, rule, mark):
        parser.add_argument("--reason", metavar="TEXT")


def _edit(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.assignments import AssignmentChange, change_assignment
    from generator.templates.source import Source

    return change_assignment(who, arguments.id, Source.from_path(arguments.file).validate(AssignmentChange))


def _publish(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.assignments import set_draft

    return set_draft(who, arguments.id, arguments.undo)


def _extend(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.extensions import NewExtensions, grant_extensions, withdraw_extension

    many = arguments.group or arguments.also
    if arguments.undo:
        if many:
            raise LoadcaseError("extensions are withdrawn one student at a time")
        return withdraw_extension(who, arguments.id, arguments.student)
    students = arguments.also if arguments.group else [arguments.student, *arguments.also]
    new = from_flags(NewExtensions, arguments, students=students, group=arguments.student if arguments.group else None)
    granted = grant_extensions(who, arguments.id, new).items
    return granted if many else granted[0]


def _retake(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.retakes import NewRetake, grant_retake, withdraw_retake

    if arguments.undo:
        return withdraw_retake(who, arguments.id, arguments.student)
    return grant_retake(who, arguments.id, arguments.student, from_flags(NewRetake, arguments))


def _excuse(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.excusals import NewExcusal, excuse, withdraw_excusal

    if arguments.undo:
        return withdraw_excusal(who, arguments.id, arguments.student)
    return excuse(who, arguments.id, arguments.student, from_flags(NewExcusal, arguments))


def _group_dates(who: Caller, arguments: Arguments) -> Any:
    from courses.assignments.consequences import Caution
    from courses.assignments.group_dates import NewGroupDates, remove_group_dates, set_group_dates

    if arguments.undo:
        caution = Caution.CONFIRMED if arguments.confirm else Caution.PROGRAM
        return remove_group_dates(who, arguments.id, arguments.group, caution)
    return set_group_dates(who, arguments.id, arguments.group, from_flags(NewGroupDates, arguments))


def _student(who: Caller, arguments: Arguments) -> Any:
    from courses.people.students import StudentChange, change_student

    return change_student(who, arguments.id, arguments.student, from_flags(StudentChange, arguments, id=None))


def _rule(who: Caller, arguments: Arguments) -> Any:
    from courses.marks.rulings import NewRuling, rule_on_question, withdraw_ruling

    if arguments.undo:
        return withdraw_ruling(who, arguments.id, arguments.question)
    return rule_on_question(who, arguments.id, arguments.question, from_flags(NewRuling, arguments))


def _correct(who: Caller, arguments: Arguments) -> None:
    from courses.marks.rulings import NewCorrection, correct_wording

    new = None if arguments.undo else from_flags(NewCorrection, arguments)
    correct_wording(who, arguments.id, arguments.question, new)


def _to_mark(who: Caller, arguments: Arguments) -> Any:
    from courses.core.fields import ALL
    from courses.marks.overrides import needing_a_look

    return needing_a_look(who, arguments.id, ALL)


def _mark(who: Caller, arguments: Arguments) -> Any:
    from courses.marks.overrides import Override, PartMark, mark_parts, override_mark

    if arguments.part is None:
        return override_mark(
            who, arguments.id, arguments.problem, from_flags(Override, arguments, score=arguments.score)
        )
    mark = from_flags(PartMark, arguments, score=arguments.score, comment=arguments.reason or "")
    return mark_parts(who, arguments.id, arguments.problem, {arguments.part: mark})[0]


def _queries(who: Caller, arguments: Arguments) -> Any:
    from courses.core.fields import ALL
    from courses.marks.queries import QuerySearch, list_queries

    return list_queries(who, arguments.id, from_flags(QuerySearch, arguments, limit=ALL.limit))


def _answer(who: Caller, arguments: Arguments) -> Any:
    from courses.marks.queries import Reply, answer, reopen

    return reopen(who, arguments.id) if arguments.undo else answer(who, arguments.id, from_flags(Reply, arguments))


def _history(who: Caller, arguments: Arguments) -> Any:
    from courses.core.fields import ALL
    from courses.marks.history import DecisionSearch, list_decisions

    return list_decisions(who, arguments.id, from_flags(DecisionSearch, arguments, limit=ALL.limit))
