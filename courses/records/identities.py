"""Forgets who an erased person was on a learning platform. An identity spans courses, so it is under none."""

from collections.abc import Mapping

from pydantic_core import to_json
from sqlalchemy import ColumnElement, Table, delete, exists, select
from sqlalchemy.orm import Session

from db.models import Base, Identity, LtiLaunch, LtiMember


def identities_in(session: Session, rows: Mapping[Table, ColumnElement[bool]]) -> set[int]:
    """Those that have a place in a course among these rows."""
    members = rows.get(Base.metadata.tables[LtiMember.__tablename__])
    return set() if members is None else set(session.scalars(select(LtiMember.identity_id).where(members)))


def forget_unused(session: Session, identities: set[int]) -> None:
    """Removes those that are now in no course and have no account, with their sessions and recent launches."""
    in_a_course = exists().where(LtiMember.identity_id == Identity.id)
    unused = Identity.id.in_(identities), Identity.lecturer_id.is_(None), ~in_a_course
    subjects = [to_json(each) for each in session.scalars(select(Identity.subject).where(*unused))]
    for launch in session.scalars(select(LtiLaunch).where(LtiLaunch.claims.is_not(None))).all() if subjects else ():
        claims = to_json(launch.claims)
        if any(b'"subject":' + subject in claims for subject in subjects):
            session.delete(launch)
    session.execute(delete(Identity).where(*unused))
