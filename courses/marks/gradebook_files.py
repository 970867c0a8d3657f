"""The gradebook as a file: plain, or laid out as a learning platform's importer wants it."""

import csv
import io
import re
from codecs import BOM_UTF8
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import select

from courses.core.errors import NotFoundError
from courses.core.site import Caller
from courses.marks.gradebook import Column, StudentMarks, settled_columns, with_marks
from db.models import Person
from generator.render.spreadsheets import Cell, csv_bytes, xlsx_bytes

Layout = Literal["plain", "canvas", "moodle", "moodle-percent", "brightspace", "blackboard"]
_Table = Iterator[list[Cell]]
_BATCH = 500


@dataclass(frozen=True, slots=True)
class _Student:
    row: StudentMarks
    details: Mapping[str, str]
    """The roster's other columns, with the platform's own ids as they came."""

    @property
    def number(self) -> str | None:
        """Their id, unless a username or an email address only stands in for one."""
        stand_ins = (self.details.get(name, "").removeprefix("#") for name in ("email", "username", "sis_login"))
        return None if self.row.id.casefold() in map(str.casefold, stand_ins) else self.row.id

    def scores(self, columns: Sequence[Column]) -> list[float | None]:
        return [mark.score if (mark := self.row.marks.get(column.assignment)) else None for column in columns]


def gradebook_csv(caller: Caller, course_id: int, layout: Layout = "plain", assignment: int | None = None) -> bytes:
    """The gradebook as CSV. With `assignment`, only that column and the students who have an entry in it."""
    columns, students = settled_columns(caller, course_id), _students(caller, course_id)
    if assignment is not None:
        if not (columns := [each for each in columns if each.assignment == assignment]):
            raise NotFoundError("assignment in this gradebook")
        students = (each for each in students if assignment in (*each.row.marks, *each.row.excused))
    data = csv_bytes(_LAYOUTS[layout](columns, students))
    if layout == "blackboard":
        data = _all_quoted(data)
    # The byte-order mark is for Excel's sake and trips other readers, so it stays only where it makes a difference.
    bare = data.removeprefix(BOM_UTF8)
    return bare if bare.isascii() else data


def gradebook_xlsx(caller: Caller, course_id: int) -> bytes:
    """The plain layout as a workbook."""
    return xlsx_bytes(list(_plain(settled_columns(caller, course_id), _students(caller, course_id))), "Gradebook")


def _students(caller: Caller, course_id: int) -> Iterator[_Student]:
    enrolled = select(Person).filter_by(course_id=course_id, role="student", active=True).order_by(Person.ref)
    after = ""
    while True:
        with caller.read() as session:
            people = session.scalars(enrolled.where(Person.ref > after).limit(_BATCH)).all()
            batch = [_Student(row, each.details) for each, row in zip(people, with_marks(session, people), strict=True)]
        if not batch:
            return
        after = batch[-1].row.id
        yield from batch


def _plain(columns: Sequence[Column], students: Iterable[_Student]) -> _Table:
    yield ["id", "name", "email", *_titles(columns), "total"]
    for each in students:
        yield [each.row.id, each.row.name, each.row.email, *each.scores(columns), each.row.total]


def _canvas(columns: Sequence[Column], students: Iterable[_Student]) -> _Table:
    yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *_titles(columns, _canvas_title)]
    yield ["    Points Possible", None, None, None, None, *(column.max_score for column in columns)]
    for each in students:
        known = each.details.get
        ids = [known("canvas_id"), known("sis_id"), known("sis_login")]
        if not known("canvas_id"):
            # With no id that it knows, Canvas goes by name, and gives namesakes' marks to one of them.
            ids[1:] = ids[1] or each.number, ids[2] or known("username") or known("email")
        marks = zip(columns, each.scores(columns), strict=True)
        cells: list[Cell] = ["EX" if column.assignment in each.row.excused else score for column, score in marks]
        yield [each.row.name, *ids, known("section"), *cells]


def _canvas_title(title: str) -> str:
    """Canvas drops what looks like one of its own totals, and reads a number in round brackets as an id."""
    title = re.sub(r"(final|current|override)\s+(?=grade|score|point)", r"\1-", title, flags=re.IGNORECASE)
    return re.sub(r"\((\d+)\)", r"[\1]", title)


def _moodle(columns: Sequence[Column], students: Iterable[_Student]) -> _Table:
    """In marks, for items that exist in Moodle with the right maximum."""
    yield ["ID number", "Email address", "Full name", *_titles(columns)]
    for each in students:
        yield [*_moodle_ids(each), *each.scores(columns)]


def _moodle_ids(student: _Student) -> list[Cell]:
    return [student.details.get("id_number") or student.number, student.row.email, student.row.name]


def _moodle_percent(columns: Sequence[Column], students: Iterable[_Student]) -> _Table:
    """In per cent, as Moodle makes each new item out of 100, and refuses the whole file for one mark above that."""
    yield ["ID number", "Email address", "Full name", *(f"{title} (%)" for title in _titles(columns))]
    for each in students:
        shares = [
            None if score is None or not column.max_score else min(round(100 * score / column.max_score, 5), 100)
            for column, score in zip(columns, each.scores(columns), strict=True)
        ]
        # An empty cell erases the mark that Moodle has.
        if each.row.marks or each.row.excused:
            yield [*_moodle_ids(each), *shares]


def _brightspace(columns: Sequence[Column], students: Iterable[_Student]) -> _Table:
    # Angle brackets hold an item's settings.
    titles = _titles(columns, lambda title: title.replace("<", "(").replace(">", ")"))
    yield ["OrgDefinedId", "Username", *(f"{title} Points Grade" for title in titles), "End-of-Line Indicator"]
    for each in students:
        known = each.details.get
        number = known("org_defined_id") or each.number
        yield [number, known("username") or (None if number else each.row.id), *each.scores(columns), "#"]


def _blackboard(columns: Sequence[Column], students: Iterable[_Student]) -> _Table:
    # What follows a bar is the id of one of Blackboard's own columns.
    yield ["Username", "Student ID", *_titles(columns, lambda title: title.replace("|", "/"))]
    for each in students:
        known = each.details.get
        yield [known("username") or each.row.id, known("student_id") or each.number, *each.scores(columns)]


def _titles(columns: Sequence[Column], mend: Callable[[str], str] = str) -> list[str]:
    titles = [mend(column.title) for column in columns]
    uses = Counter(map(str.casefold, titles))
    return [
        title if uses[title.casefold()] == 1 else f"{title} #{column.assignment}"
        for title, column in zip(titles, columns, strict=True)
    ]


def _all_quoted(data: bytes) -> bytes:
    out = io.StringIO()
    csv.writer(out, quoting=csv.QUOTE_ALL).writerows(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))
    return out.getvalue().encode("utf-8-sig")


_LAYOUTS: dict[Layout, Callable[[Sequence[Column], Iterable[_Student]], _Table]] = {
    "plain": _plain,
    "canvas": _canvas,
    "moodle": _moodle,
    "moodle-percent": _moodle_percent,
    "brightspace": _brightspace,
    "blackboard": _blackboard,
}
