"""Finds the enrolled student whom a platform's user is, the first time that they are met. A doubt goes to staff."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from courses.lti.claims import User
from courses.people.roster_columns import plain
from courses.people.roster_file import bare_id
from db.models import Person

_NUMBERS = ("id_number", "sis_id", "org_defined_id", "student_id")


@dataclass(frozen=True, slots=True)
class Match:
    """With neither a student nor a doubt, the user is new to the course."""

    student: Person | None = None
    doubt: str | None = None


class Enrolled:
    """A course's students, and which of them are linked to a user already."""

    def __init__(self, students: Iterable[Person], linked: Collection[int | None]) -> None:
        self._by_key: dict[str, list[Person]] = defaultdict(list)
        self._free_by_name: dict[frozenset[str], list[Person]] = defaultdict(list)
        self._linked = set(linked)
        self._kinds_of_free: set[tuple[bool, bool]] = set()
        for student in students:
            numbers, emails = _numbers(student), _emails(student)
            for key in {*numbers, *emails, _key(str(student.ref))}:
                self._by_key[key].append(student)
            if student.id not in self._linked:
                self._free_by_name[_words(student.name)].append(student)
                self._kinds_of_free |= {(bool(numbers), bool(emails))} if student.active else set()

    def match(self, user: User) -> Match:
        """By ID number, and then by email address. Anything that tells against the match makes it a doubt."""
        found = list(dict.fromkeys([*self._having(user.number), *self._having(user.email)]))
        if not found:
            return Match(doubt=self._doubt_about_newcomer(user))
        student = found[0]
        if len(found) > 1:
            return Match(doubt=f"their ID number or email address fits both {student.ref} and {found[1].ref}")
        if student.id in self._linked:
            return Match(doubt=f"they seem to be {student.ref}, who is linked to somebody else")
        if user.number and _numbers(student) and not self._having(user.number):
            return Match(doubt=f"they have the email address of {student.ref}, but another ID number")
        both_agree = self._having(user.number) and self._having(user.email)
        named = user.name and student.name != student.ref
        if named and not both_agree and not _words(user.name) & _words(student.name):
            return Match(doubt=f"they seem to be {student.ref}, but that student is called {student.name}")
        return Match(student)

    def suggestion(self, user: User) -> Person | None:
        """The one unlinked student who has this user's name."""
        namesakes = self._free_by_name.get(_words(user.name), []) if user.name else []
        return namesakes[0] if len(namesakes) == 1 else None

    def _having(self, text: str) -> list[Person]:
        return self._by_key.get(_key(text), []) if text else []

    def _doubt_about_newcomer(self, user: User) -> str | None:
        if user.name and (namesakes := self._free_by_name.get(_words(user.name))):
            return f"only their name is that of {namesakes[0].ref}"
        if any(not ((number and user.number) or (email and user.email)) for number, email in self._kinds_of_free):
            return "the platform gives no ID number or email address that the roster could be searched for"
        return None


def _numbers(student: Person) -> set[str]:
    ref, details = _key(str(student.ref)), student.details
    stands_in = "@" in ref or ref == _key(details.get("username", ""))
    return {_key(details[name]) for name in _NUMBERS if details.get(name)} | (set() if stands_in else {ref})


def _emails(student: Person) -> set[str]:
    known = (str(student.ref), *(student.details.get(name, "") for name in ("email", "sis_login", "username")))
    return {_key(text) for text in known if "@" in text}


def _key(text: str) -> str:
    return bare_id(text).casefold()


def _words(name: str) -> frozenset[str]:
    return frozenset(filter(None, map(plain, name.replace(",", " ").split())))
