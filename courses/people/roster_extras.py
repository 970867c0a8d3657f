"""Tells which rows of a roster are not students of the course: staff, those who have left, test users and totals."""

import re

from courses.people.roster_columns import NAMES

_STAFF = re.compile(
    r"instructor|teach|lecturer|professor|faculty|tutor|assistant|grader|marker|demonstrator|staff|designer|builder"
    r"|observer|guest|manager|admin|coordinator|facilitator|librarian|studentview|trainer|dozent|enseignant|profesor"
    r"|\b(?:[gu]?tas?(?:enrollment)?|reader|owner)\b",
    re.IGNORECASE,
)
_GONE = re.compile(
    r"withdr[ae]w|\bdrop|wait[ -]?list|waiting|cancel|suspend|inactive|delet|removed|discontinued|not current"
    r"|\b(?:not |un-?|de-?|dis-?)(?:enrol|regist|active|available)|^(?:w|wd|wl|dd|dw|left)$",
    re.IGNORECASE,
)
_NO = ("no", "n", "false", "0", "unavailable", "disabled")
_TEST_USER = re.compile(r"_previewuser$|^#?(?:zz\.?(?:demo|student)|d2l\.?demo|demo\.student)", re.IGNORECASE)
_TOTAL = re.compile(
    r"(?:(?:grand|class|section|overall|sub) ?)?(?:totals?|average|gesamt|summe|moyenne|promedio)"
    r"(?: (?:no\.? of |number of )?(?:students?|enrolled|count|marks?|score|strength))?[ :=\d]*"
    r"|(?:no\.?|number) of students[ :=\d]*|points possible|\d+ (?:students|records|rows)",
    re.IGNORECASE,
)
# Each of these is also somebody's name or username.
_MAYBE_TOTAL = re.compile(r"(?:count|sum|mean|median|avg|max(?:imum)?|min(?:imum)?|points|date|due date):?", re.I)
_SENTENCE = re.compile(r"[^\W\d]{4}.* | .*[^\W\d]{4}|^[-=*_ ]+$")


def why_left_out(values: dict[str, str], cells: list[str]) -> str | None:
    """Why a row is nobody to enrol, or None if it is a student's. `values` are its `cells` by what they hold.

    A row that is merely incomplete is a student's, so that it is reported as a fault and nobody is lost.
    """
    if (role := values.get("role")) and all(_STAFF.search(each) for each in re.split(r"[,;]", role)):
        return f"the role is {role[:40]!r}"
    if _GONE.search(status := values.get("status", "")):
        return f"the status is {status[:40]!r}"
    if (available := values.get("available", "")).casefold() in _NO or _GONE.search(available):
        return "they are marked as not available or not active"
    if _is_test_user(values):
        return "it is the platform's test student"
    if not any(values.get(what) for what in ("id", "email", "username", "sis_id", *NAMES)):
        return "it names nobody"
    filled = [cell for cell in cells if cell]
    labels = (filled[0], *(values.get(what, "") for what in ("id", *NAMES)))
    if "@" not in values.get("email", "") and any(_is_total(values, label) for label in labels):
        return "it holds totals, points or dates"
    has_names = not values.keys().isdisjoint(NAMES)
    if has_names and filled == [values.get("id")] and _SENTENCE.search(filled[0]):
        return "it is a title or a remark"
    return None


def is_gone_or_staff(title: str) -> bool:
    """Whether a sheet's name, such as "Withdrawn" or "Staff", says that it lists no students of the course."""
    return (
        len(title) > 2
        and not re.search("group|tutorial", title, re.I)
        and any(words.search(title) for words in (_GONE, _STAFF))
    )


def _is_test_user(values: dict[str, str]) -> bool:
    if any(_TEST_USER.search(values.get(what, "")) for what in ("username", "last")):
        return True
    words = sorted(" ".join(values.get(what, "") for what in NAMES).replace(",", " ").split())
    return "sis_login" in values and words == ["Student", "Test"] and not values.get("sis_id")


def _is_total(values: dict[str, str], label: str) -> bool:
    ref = values.get("id", "")
    if any(letter.isalpha() for what in NAMES if (name := values.get(what, "")) != label for letter in name):
        return False
    return bool(_TOTAL.fullmatch(label) or (_MAYBE_TOTAL.fullmatch(label) and ref in ("", label)))
