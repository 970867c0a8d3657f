"""Imports a roster, all or nothing. Importing again keeps every student's token and work."""

from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import select

from courses.core.access import LECTURER, course_for
from courses.core.errors import Fault, InputError
from courses.core.site import Caller
from courses.core.tokens import issue_token
from courses.people.roster_columns import RosterLayout
from courses.people.roster_file import Entry, LeftOut, read_roster
from courses.people.roster_matching import match_students
from courses.people.students import record_student_change, student_view
from courses.work.drafts import settle_drafts
from db.models import Assignment, Person

_FAULTS_LISTED = 200


class RosterOptions(RosterLayout):
    preview: bool = Field(False, description="Say what would happen, and change nothing.")
    withdraw_absent: bool = Field(False, description="Withdraw students who are not in the file. Their work is kept.")


class RosterStudent(BaseModel):
    id: str
    name: str
    email: str | None = None
    change: Literal["added", "updated", "unchanged"]
    token: str | None = Field(None, description="Only for a student who is newly added, and shown only this once.")


class RosterReport(BaseModel):
    applied: bool
    students: list[RosterStudent]
    absent: list[str] = Field(description="Ids of the course's students who are not in the file.")
    left_out: list[LeftOut] = Field(description="Rows that are not students to enrol, such as staff and totals.")
    faults: list[Fault] = Field(description="Only a preview has any: otherwise they stop the import.")
    columns: dict[str, str]
    notes: list[str]


def import_roster(caller: Caller, course_id: int, data: bytes, options: RosterOptions | None = None) -> RosterReport:
    """Adds and updates the students of a roster file. If any row has a fault, nothing is changed."""
    options = options or RosterOptions()
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
    roster = read_roster(data, options)
    # A change of group moves dates, and quizzes that are over are handed in under those that ended them.
    settle_drafts(caller.site.database, caller.now, Assignment.course_id == course_id)
    with caller.read() if options.preview else caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=not options.preview)
        enrolled = session.scalars(
            select(Person).filter_by(course_id=course_id, role="student").order_by(Person.id)
        ).all()
        pairs = match_students(roster.entries, enrolled, roster.faults)
        if faults := roster.faults if not options.preview else None:
            count = f"{len(faults)} rows have faults, the first being " if len(faults) > 1 else ""
            raise InputError(
                f"nothing was imported: {count}{faults[0].where}: {faults[0].message}", faults[:_FAULTS_LISTED]
            )
        listed = {person.id for _, person in pairs if person}
        absent = [person for person in enrolled if person.active and person.id not in listed]
        students, added = [], []
        for entry, known in pairs:
            ref, name, details = _merged(entry, known)
            same = known and known.active and (known.ref, known.name, known.details) == (ref, name, details)
            change: Literal["added", "updated", "unchanged"] = "unchanged" if same else "updated" if known else "added"
            students.append(RosterStudent(id=ref, name=name, email=details.get("email"), change=change))
            if not options.preview:
                person = known or Person(role="student", course_id=course_id)
                before = known and student_view(known)
                person.ref, person.name, person.details, person.active = ref, name, details, True
                if before:
                    record_student_change(session, caller, person, before, "A roster was imported")
                else:
                    added.append((person, students[-1]))
        session.add_all(person for person, _ in added)
        session.flush()
        for person, student in added:
            student.token = issue_token(session, person.id, caller.now)
        if options.withdraw_absent and not options.preview:
            for person in absent:
                before, person.active = student_view(person), False
                record_student_change(session, caller, person, before, "The student is not on the roster")
        return RosterReport(
            applied=not options.preview,
            students=students,
            absent=[str(person.ref) for person in absent],
            left_out=roster.left_out,
            faults=roster.faults[:_FAULTS_LISTED],
            columns=roster.columns,
            notes=roster.notes[:_FAULTS_LISTED],
        )


def _merged(entry: Entry, known: Person | None) -> tuple[str, str, dict[str, str]]:
    """A file with fewer columns than the last one takes nothing away."""
    if known is None:
        return entry.id, entry.name, entry.details
    ref = entry.id if entry.has_own_id or entry.id.casefold() == str(known.ref).casefold() else str(known.ref)
    return ref, known.name if entry.name == entry.id else entry.name, known.details | entry.details
