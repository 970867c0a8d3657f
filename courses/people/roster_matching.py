"""Finds the enrolled student whom each row of a roster means. Marks follow the match, so a doubt is a fault."""

from collections import defaultdict
from collections.abc import Sequence

from courses.core.errors import Fault
from courses.people.roster_columns import plain
from courses.people.roster_file import Entry, bare_id
from db.models import Person

# Details that belong to one student alone, with what a message calls them.
_PERSONAL = {"canvas_id": "Canvas id", "username": "username", "sis_login": "login", "email": "address"}


def match_students(
    entries: list[Entry], enrolled: Sequence[Person], faults: list[Fault]
) -> list[tuple[Entry, Person | None]]:
    """Pairs each entry with its student, or with None if they are new. One in doubt goes to `faults` instead."""
    known = _Enrolled(enrolled)
    found = [(entry, known.find(entry)) for entry in entries]
    in_file = {entry.id.casefold() for entry in entries}
    name_kept = {person.id for entry, person in found if person and _name_key(entry.name) == _name_key(person.name)}
    pairs = []
    rows: dict[int, str] = {}
    for entry, person in found:
        if person is None:
            fault = known.doubt_about_newcomer(entry, in_file)
        elif other := known.somebody_else(entry, person, name_kept):
            fault = other
        elif rows.setdefault(person.id, entry.where) != entry.where:
            fault = f"this is the same student as {rows[person.id]}"
        else:
            fault = None
        if fault:
            faults.append(Fault(entry.where, fault))
        else:
            pairs.append((entry, person))
    return pairs


class _Enrolled:
    def __init__(self, people: Sequence[Person]) -> None:
        self._by_id = {_key(str(person.ref)): person for person in people}
        self._by_id |= {str(person.ref).casefold(): person for person in people}
        self._by_digits = {ref.lstrip("0"): person for ref, person in self._by_id.items()}
        self._by_detail = {pair: person for person in people for pair in _personal(person.details)}
        self._by_name: defaultdict[str, list[Person]] = defaultdict(list)
        for person in people:
            self._by_name[_name_key(person.name)].append(person)

    def find(self, entry: Entry) -> Person | None:
        """By id; or by another detail, where either the file or the course has no proper id for the student."""
        if person := self._by_id.get(entry.id.casefold()):
            return person
        for what, value in _personal(entry.details):
            owner = self._by_detail.get((what, value))
            if owner is None and what == "username":
                owner = self._by_id.get(value) if not value.isdigit() else None
            if owner and (what == "canvas_id" or not entry.has_own_id or _lacks_own_id(owner, value)):
                return owner
        return None

    def doubt_about_newcomer(self, entry: Entry, in_file: set[str]) -> str | None:
        near = self._by_digits.get(entry.id.casefold().lstrip("0"))
        if near and str(near.ref).casefold() not in in_file:
            return f"the id {entry.id!r} differs from {near.ref!r} only in leading zeros; format the column as text"
        for what, value in _personal(entry.details):
            if owner := self._by_detail.get((what, value)):
                whose = f"the {_PERSONAL[what]} of student {owner.ref!r}"
                return f"{value} is already {whose}; correct the id, or change theirs"
        return None

    def somebody_else(self, entry: Entry, person: Person, name_kept: set[int]) -> str | None:
        """A message if the row has one student's id and another's name or details, as when ids change places."""
        own = _personal(person.details)
        others = [
            (_PERSONAL[pair[0]], self._by_detail[pair])
            for pair in _personal(entry.details)
            if pair in self._by_detail and pair not in own
        ]
        if entry.name != entry.id and _name_key(entry.name) != _name_key(person.name):
            # A namesake who is still listed under that name has lost nothing.
            others += [("name", each) for each in self._by_name[_name_key(entry.name)] if each.id not in name_kept]
        if not others:
            return None
        what, other = others[0]
        return (
            f"the id {person.ref!r} belongs to {person.name}, but this row has the {what} of {other.name}, whose id is "
            f"{other.ref!r}, so one would get the other's marks. Correct the file; or, if the course is wrong, change "
            "those students' ids or names first"
        )


def _personal(details: dict[str, str]) -> list[tuple[str, str]]:
    return [(what, _key(details[what])) for what in _PERSONAL if what in details]


def _lacks_own_id(person: Person, detail: str) -> bool:
    return _key(str(person.ref)) in (detail, *(value for _, value in _personal(person.details)))


def _key(text: str) -> str:
    return bare_id(text).casefold()


def _name_key(name: str) -> str:
    """The same for "One, Student" and "student one"."""
    return " ".join(sorted(plain(word) for word in name.replace(",", " ").split()))
