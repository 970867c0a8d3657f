"""Finds the student on the roster whose script each is. A mark given to the wrong student is worse than a refusal."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from db.models import Person
from generator.papers.answer_sheet import SheetError
from generator.papers.scripts import Script


def owners_of(scripts: Sequence[Script], students: Sequence[Person]) -> tuple[list[Person], list[str]]:
    """The student whose script each is, in order, with a note of each that was not known by its exact id."""
    roster, faults, notes = _Roster(students), [], []
    owners: dict[int, tuple[Person, Script]] = {}
    for script in scripts:
        try:
            owner = roster.owner(script)
        except LookupError as error:
            faults.append((script.row, str(error)))
            continue
        if (earlier := owners.setdefault(owner.id, (owner, script))[1]) is not script:
            faults.append((script.row, f"student {owner.ref} also has the script that begins in row {earlier.row}"))
        elif script.copy.student not in ("", script.student):
            copy = script.copy
            notes.append(f"Row {script.row}: {owner.name} is marked on {copy.code}, printed for {copy.name}.")
        elif script.student != owner.ref:
            notes.append(f"Row {script.row}: {script.student or script.name} is taken to be {owner.ref}, {owner.name}.")
    if faults:
        raise SheetError.in_rows(faults)
    return [owner for owner, _ in owners.values()], notes


def students_meant(listed: Iterable[tuple[str, str]], students: Sequence[Person]) -> set[int]:
    """Everybody on the roster whom one of these ids or names might mean."""
    pairs = list(listed)
    ids, names = {_loose(ref) for ref, _ in pairs}, {name.casefold() for _, name in pairs}
    return {each.id for each in students if _loose(str(each.ref)) in ids or each.name.casefold() in names}


class _Roster:
    def __init__(self, students: Sequence[Person]) -> None:
        self._by_id = _index(students, lambda student: str(student.ref))
        self._by_loose_id = _index(students, lambda student: _loose(str(student.ref)))
        self._by_name = _index(students, lambda student: student.name.casefold())

    def owner(self, script: Script) -> Person:
        if not (script.student or script.name):
            raise LookupError("this script has no student; type their id in the column student")
        named = self._by_name.get(script.name.casefold(), [])
        found = self._by_id.get(script.student) or self._by_loose_id.get(_loose(script.student), [])
        # The name settles it only where no id was typed, or where an id has been changed since it was printed.
        if not script.student or (script.student == script.copy.student and not found):
            found = named
        if len(found) != 1:
            who = (script.student or script.name)[:60]
            raise LookupError(f"{'more than one student' if found else 'nobody'} on the roster is {who!r}")
        if named and found[0] not in named:
            raise LookupError(f"the id {script.student[:60]} is {found[0].name}'s, but the name is {script.name[:60]}")
        return found[0]


def _loose(ref: str) -> str:
    """Spreadsheets drop leading zeros, and typists capitals."""
    return ref.casefold().lstrip("0") or ref[:1]


def _index(students: Sequence[Person], key: Callable[[Person], str]) -> dict[str, list[Person]]:
    index = defaultdict(list)
    for student in students:
        index[key(student)].append(student)
    return index
