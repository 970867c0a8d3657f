"""What the outbox does for a course that is connected to a platform."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.errors import RefusedError
from courses.core.site import Site
from courses.lti.roster import bring_into_step
from courses.lti.scores import mark_messages, send_mark
from courses.outbox.client import UnreachableError
from courses.outbox.messages import Change, Message, NotYetError
from db.models import Delivery, Destination, LtiContext, LtiPlatform

CHANNEL = "lti"
_ROSTER_TRIES = 100
"""About a day's. A course that has ended refuses its roster for ever."""


class PlatformChannel:
    def messages(self, session: Session, destination: Destination, changes: Sequence[Change]) -> Sequence[Message]:
        return mark_messages(session, changes)

    def send(self, site: Site, delivery: Delivery) -> None:
        with site.database.read() as session:
            query = select(LtiPlatform, LtiContext).join(LtiContext)
            found = session.execute(query.where(LtiContext.destination_id == delivery.destination_id)).first()
        if found is None:
            return
        platform, context = found
        if delivery.assignment_id:
            send_mark(site, platform, context, delivery.assignment_id, delivery.body["member"])
            return
        try:
            bring_into_step(site, platform, context, preview=False)
        except (RefusedError, UnreachableError) as error:
            # A roster that fails must not pause the marks.
            if delivery.tries < _ROSTER_TRIES:
                raise NotYetError(str(error)) from error
            raise RefusedError("no_roster", str(error)) from error
