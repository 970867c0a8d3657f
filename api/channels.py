"""Every kind of destination that the outbox sends to."""

from courses.lti.channel import CHANNEL, PlatformChannel
from courses.outbox.messages import Channels

CHANNELS: Channels = {CHANNEL: PlatformChannel()}
