"""A course's connection to a learning platform. A lecturer's first launch from the platform makes it."""

from api.routing import Id, Who, new_router
from courses.lti import managing, overview
from courses.lti.roster import PlatformRoster

router = new_router("platform")
PLATFORM = "/courses/{course_id}/platform"


@router.get(PLATFORM)
def get_platform(who: Who, course_id: Id) -> overview.PlatformView:
    """Its columns, the marks that are waiting or were refused, and which user is which student."""
    return overview.platform_view(who, course_id)


@router.delete(PLATFORM, status_code=204)
def disconnect_platform(who: Who, course_id: Id) -> None:
    """Students and marks stay, here and there."""
    managing.disconnect(who, course_id)


@router.post(f"{PLATFORM}/roster")
def step_platform_roster(who: Who, course_id: Id, wanted: managing.RosterStep) -> PlatformRoster:
    """Brings the students into step with the platform's, now and then each hour. No work is removed."""
    return managing.step_roster(who, course_id, wanted)


@router.post(f"{PLATFORM}/link", status_code=204)
def link_platform_members(who: Who, course_id: Id, wanted: managing.MemberLinks) -> None:
    """Says which student each of these users is."""
    managing.link_members(who, course_id, wanted)


@router.post(f"{PLATFORM}/unlink", status_code=204)
def unlink_platform_member(who: Who, course_id: Id, wanted: managing.NamedMember) -> None:
    """The work stays with the student, and the marks that were sent for the user are cleared."""
    managing.unlink_member(who, course_id, wanted)


@router.post(f"{PLATFORM}/resend", status_code=204)
def resend_platform_marks(who: Who, course_id: Id) -> None:
    """Queues every released mark to be sent again."""
    managing.send_all_again(who, course_id)


@router.put("/assignments/{assignment_id}/platform-column", status_code=204)
def add_platform_column(who: Who, assignment_id: Id) -> None:
    """Gives an assignment with no link, such as a paper, a column in the platform's gradebook."""
    managing.add_column(who, assignment_id)
