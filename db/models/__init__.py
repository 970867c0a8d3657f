"""The tables. A change here needs the same change in `migrations/`; a test holds the two together."""

from db.models.ahead import Deck, ReadyProblem
from db.models.assignments import Assignment, Excusal, Extension, Question, Retake
from db.models.base import Base
from db.models.jobs import Job, JobPiece
from db.models.lti import (
    Identity,
    IdentitySession,
    LtiContext,
    LtiInvitation,
    LtiKey,
    LtiLaunch,
    LtiMember,
    LtiPlacement,
    LtiPlatform,
)
from db.models.outbox import Delivery, Destination, TrackedMark, WatchedAssignment, WatchedCourse
from db.models.people import Course, Credential, Person, SignInTry, Teaching
from db.models.templates import EarlierTemplate, OwnTemplate, TemplateText
from db.models.webhooks import Webhook
from db.models.work import Attempt, Decision, Instance, MarkChange, MarkQuery, Submission

__all__ = [
    "Assignment",
    "Attempt",
    "Base",
    "Course",
    "Credential",
    "Decision",
    "Deck",
    "Delivery",
    "Destination",
    "EarlierTemplate",
    "Excusal",
    "Extension",
    "Identity",
    "IdentitySession",
    "Instance",
    "Job",
    "JobPiece",
    "LtiContext",
    "LtiInvitation",
    "LtiKey",
    "LtiLaunch",
    "LtiMember",
    "LtiPlacement",
    "LtiPlatform",
    "MarkChange",
    "MarkQuery",
    "OwnTemplate",
    "Person",
    "Question",
    "ReadyProblem",
    "Retake",
    "SignInTry",
    "Submission",
    "Teaching",
    "TemplateText",
    "TrackedMark",
    "WatchedAssignment",
    "WatchedCourse",
    "Webhook",
]
