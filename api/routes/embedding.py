"""Tokens for showing an assignment on another site."""

from api.routing import Id, Who, new_router
from courses.work import embed_tokens

router = new_router("assignments")


@router.post("/assignments/{assignment_id}/embed-tokens", status_code=201)
def create_embed_token(who: Who, assignment_id: Id, new: embed_tokens.NewEmbedToken) -> embed_tokens.EmbedToken:
    """A short-lived token that is safe in a browser: it does one student's work on this assignment, and no more."""
    return embed_tokens.issue_embed_token(who, assignment_id, new)
