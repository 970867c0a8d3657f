"""Tells other systems about marks, without ever making a student wait for one.

Whatever changes a mark leaves a trace in its own transaction: a flag on the instance or the attempt, or a decision.
`sweep` turns the traces into messages for each destination, `sending` delivers them through `client`, and
`dispatcher` does both in the background. What a message says, and how it travels, is up to a `Channel`.
"""
