"""Gives a platform's users their place in the course here, and takes it away. No work is ever removed."""

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.core.site import Caller, Site
from courses.lti.claims import LaunchError, User
from courses.lti.matching import Enrolled, Match
from courses.lti.scores import queue_marks
from courses.outbox.messages import watch_course
from courses.people.students import record_student_change, student_view
from db.engine import insert_if_new
from db.models import Course, Identity, LtiContext, LtiMember, Person, Teaching


def admit(site: Site, context: LtiContext, user: User) -> LtiMember:
    """Gives somebody who has launched the role that the launch names, and no other, in this course."""
    with site.database.read() as session:
        held = select(LtiMember).join(Identity).where(LtiMember.context_id == context.id, LtiMember.active)
        roles = session.scalars(held.where(Identity.subject == user.subject)).all()
    if len(roles) == 1 and roles[0].role == user.role == "student" and user_of(roles[0], user.subject) == user:
        member = roles[0]
    else:
        with site.database.write() as session:
            lock_course(session, context)
            member = give_role(site, session, context, user)
    if member.person_id is None:
        raise LaunchError(
            "your lecturer must confirm which student on the roster you are, so that your work goes under your own "
            "name; ask them to look under Platform in Loadcase, and then open the link again"
        )
    with site.database.read() as session:
        if not session.get_one(Person, member.person_id).active:
            raise LaunchError("you have been withdrawn from this course in Loadcase; ask your lecturer")
    return member


def lock_course(session: Session, context: LtiContext) -> None:
    """Takes the locks under which members change: the roster's, and then the outbox's."""
    session.get(Course, context.course_id, with_for_update={"key_share": True})
    watch_course(session, context.course_id)


def give_role(site: Site, session: Session, context: LtiContext, user: User, match: Match | None = None) -> LtiMember:
    """Makes or renews a user's membership in their role, and ends any other. `match` saves looking for a student."""
    identity, member = identity_of(session, context.platform_id, user.subject), None
    for each in session.scalars(select(LtiMember).filter_by(context_id=context.id, identity_id=identity.id)).all():
        if each.role == user.role:
            member = each
        else:
            end_role(site, session, context, each)
    known = member is not None
    member = member or LtiMember(context_id=context.id, identity_id=identity.id, role=user.role, active=False)
    member.name, member.email, member.number = user.name, user.email, user.number
    returning, member.active = not member.active, True
    if user.role != "student":
        member.person_id = _staff_id(session, context, identity, member)
    elif not known:
        match = match or enrolled_in(session, context).match(user)
        member.doubt = match.doubt
        member.person_id = None if match.doubt else (match.student or new_student(session, context, member)).id
    session.add(member)
    session.flush()
    if user.role == "student" and member.person_id and returning:
        if known:
            _set_active(site, session, context, member.person_id, True)
        if known or (match and match.student):
            queue_marks(session, context, site.clock(), LtiMember.id == member.id)
    return member


def end_role(site: Site, session: Session, context: LtiContext, member: LtiMember) -> None:
    """Withdraws a student or an assistant, or takes a lecturer off the course unless they are its last."""
    was_active, member.active = member.active, False
    if not was_active or member.person_id is None:
        return
    if member.role == "student":
        _set_active(site, session, context, member.person_id, False)
    elif member.role == "assistant":
        session.get_one(Person, member.person_id).active = False
    elif teaching := session.get(Teaching, (member.person_id, context.course_id)):
        lecturers = session.scalars(select(func.count()).where(Teaching.course_id == context.course_id)).one()
        if lecturers > 1:
            session.delete(teaching)


def identity_of(session: Session, platform_id: int, subject: str) -> Identity:
    """Finds a platform's user, or makes a record of them."""
    key = {"platform_id": platform_id, "subject": subject}
    session.connection().execute(insert_if_new(session.connection(), Identity), key)
    return session.scalars(select(Identity).filter_by(**key).with_for_update(key_share=True)).one()


def lecturer_of(session: Session, identity: Identity, name: str) -> int:
    """The id of an identity's lecturer account, which is made if they have none. An email address never finds one."""
    if identity.lecturer_id is None:
        lecturer = Person(role="lecturer", name=name or "Lecturer")
        session.add(lecturer)
        session.flush()
        identity.lecturer_id = lecturer.id
    return identity.lecturer_id


def enrolled_in(session: Session, context: LtiContext) -> Enrolled:
    """The course's students, ready to be matched."""
    students = session.scalars(
        select(Person).filter_by(course_id=context.course_id, role="student").order_by(Person.id)
    )
    return Enrolled(students.all(), session.scalars(select(LtiMember.person_id).filter_by(context_id=context.id)).all())


def new_student(session: Session, context: LtiContext, member: LtiMember) -> Person:
    """Enrols a member under their ID number, or else their email address, or else a number of our own."""
    wanted = [each for each in (member.number, member.email) if each]
    same = Person.course_id == context.course_id, func.lower(Person.ref).in_([each.lower() for each in wanted])
    taken = {str(ref).lower() for ref in session.scalars(select(Person.ref).where(*same))}
    ref = next((each for each in wanted if each.lower() not in taken), None)
    details = {"email": member.email} if member.email else {}
    student = Person(role="student", course_id=context.course_id, ref=ref, name="", details=details)
    session.add(student)
    session.flush()
    student.ref = ref or f"lti-{student.id}"
    student.name = member.name or student.ref
    return student


def user_of(member: LtiMember, subject: str = "") -> User:
    """A student member as the platform last described them."""
    return User(subject=subject, role="student", name=member.name, email=member.email, number=member.number)


def _staff_id(session: Session, context: LtiContext, identity: Identity, member: LtiMember) -> int:
    if member.role == "lecturer":
        lecturer_id = lecturer_of(session, identity, member.name)
        session.merge(Teaching(lecturer_id=lecturer_id, course_id=context.course_id))
        return lecturer_id
    assistant = session.get(Person, member.person_id) if member.person_id else None
    assistant = assistant or Person(role="assistant", name=member.name or "Assistant", course_id=context.course_id)
    assistant.active = True
    session.add(assistant)
    session.flush()
    return assistant.id


def _set_active(site: Site, session: Session, context: LtiContext, student_id: int, active: bool) -> None:
    """Every decision has an author, so the platform's are recorded under the course's first lecturer."""
    student = session.get_one(Person, student_id)
    before, student.active = student_view(student), active
    lecturers = select(Person).join(Teaching).where(Teaching.course_id == context.course_id).order_by(Person.id)
    reason = f"The learning platform {'lists the student again' if active else 'no longer lists the student'}"
    record_student_change(
        session, Caller.acting_as(site, session.scalars(lecturers.limit(1)).one()), student, before, reason
    )
