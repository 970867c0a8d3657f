"""Every kind of destination that the outbox sends to."""

from courses.outbox.messages import Channels

CHANNELS: Channels = {}
