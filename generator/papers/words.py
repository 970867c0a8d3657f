"""The fixed words of a paper. A blueprint may replace any of them, so as to print in another language."""

import re
from typing import Annotated, Self

from pydantic import StringConstraints, model_validator

from generator.templates.header import Strict

Phrase = Annotated[str, StringConstraints(strip_whitespace=True, max_length=400)]

_GAP = re.compile(r"\{(\w*)\}")
_NUMBER_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


class Words(Strict):
    """Plain text. `{n}` and `{total}` stand for numbers."""

    name: Phrase = "Name"
    student: Phrase = "Student no."
    set: Phrase = "Set {n}"
    course_code: Phrase = "Course code"
    date: Phrase = "Date"
    time: Phrase = "Time"
    hour: Phrase = "{n} hour"
    hours: Phrase = "{n} hours"
    minute: Phrase = "{n} minute"
    minutes: Phrase = "{n} minutes"
    maximum_marks: Phrase = "Maximum marks"
    printed_page: Phrase = "{n} printed page"
    printed_pages: Phrase = "{n} printed pages"
    instructions: Phrase = "Instructions"
    select_every: Phrase = (
        "Where you are to select every true statement, you gain marks for each true one that you choose and lose "
        "marks for each false one. No part scores less than zero."
    )
    attempt_questions: Phrase = "Attempt any {n} of the following questions."
    attempt_parts: Phrase = "Attempt any {n} of the following parts."
    attempt_all: Phrase = "Attempt all parts."
    either_or: Phrase = "OR"
    find: Phrase = "Find:"
    label_diagram: Phrase = "Label its key values."
    figure: Phrase = "Figure Q{n}"
    see_figure: Phrase = "See Figure\u00a0Q{n}."
    answer: Phrase = "Answer"
    page: Phrase = "Page {n} of {total}"
    turn_over: Phrase = "Turn over"
    continues: Phrase = "Question {n} continues."
    continued: Phrase = "Question {n}, continued"
    end: Phrase = "END OF PAPER"
    do_not_open: Phrase = "Do not turn over until you are told to."
    for_examiner: Phrase = "For the examiner’s use"
    question: Phrase = "Question"
    marks: Phrase = "Marks"
    total: Phrase = "Total"
    outcome: Phrase = "CO"
    bloom: Phrase = "BL"
    bloom_levels: Phrase = "Bloom’s level, 1 remember, 2 understand, 3 apply, 4 analyse, 5 evaluate, 6 create."
    formula_sheet: Phrase = "Formulas and data"

    @model_validator(mode="after")
    def _keeps_its_gaps(self) -> Self:
        for key in self.model_fields_set:
            wanted = sorted(_GAP.findall(type(self).model_fields[key].default))
            if sorted({*_GAP.findall(getattr(self, key))}) != wanted:
                gaps = " and ".join(f"{{{name}}}" for name in wanted)
                raise ValueError(f"{key} must hold {gaps}, and no other braces" if gaps else f"{key} takes no braces")
        return self

    def attempt(self, count: int, of_parts: bool) -> str:
        """The rule for a choice. The number is spelt out in English, and is a figure in a lecturer's own words."""
        key = "attempt_parts" if of_parts else "attempt_questions"
        spelt = key not in self.model_fields_set and count < len(_NUMBER_WORDS)
        return filled(getattr(self, key), _NUMBER_WORDS[count] if spelt else count)

    def duration(self, minutes: int | None) -> str:
        """Such as `90 minutes` or `2 hours 30 minutes`. Empty if there is no limit."""
        hours, rest = divmod(minutes or 0, 60)
        if rest and hours < 2:
            hours, rest = 0, rest + 60 * hours
        spans = ((hours, self.hour, self.hours), (rest, self.minute, self.minutes))
        return " ".join(filled(one if n == 1 else many, n) for n, one, many in spans if n)


def filled(phrase: str, number: object) -> str:
    """A phrase with its `{n}` filled in."""
    return phrase.replace("{n}", str(number))
