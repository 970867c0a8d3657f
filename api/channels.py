"""Every kind of destination that the outbox sends to."""

from courses.lti.channel import CHANNEL, PlatformChannel
from courses.outbox import webhook_channel
from courses.outbox.messages import Channels

CHANNELS: Channels = {CHANNEL: PlatformChannel(), webhook_channel.CHANNEL: webhook_channel.WebhookChannel()}
