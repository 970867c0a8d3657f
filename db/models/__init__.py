"""The tables. A change here needs the same change in `migrations/`; a test holds the two together."""

from db.models.assignments import Assignment, Extension, Question
from db.models.base import Base
from db.models.jobs import Job, JobPiece
from db.models.people import Course, Credential, Person, SignInTry, Teaching
from db.models.templates import OwnTemplate, TemplateText
from db.models.work import Attempt, Instance, MarkChange, Submission

__all__ = [
    "Assignment",
    "Attempt",
    "Base",
    "Course",
    "Credential",
    "Extension",
    "Instance",
    "Job",
    "JobPiece",
    "MarkChange",
    "OwnTemplate",
    "Person",
    "Question",
    "SignInTry",
    "Submission",
    "Teaching",
    "TemplateText",
]
