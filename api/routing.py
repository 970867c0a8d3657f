"""What the routes share. The dependencies are `async` and do no I/O, so a request changes thread only once."""

from collections.abc import Callable, Coroutine
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from fastapi.security import HTTPBearer
from pydantic import BaseModel

from api.embed_access import api_caller
from api.errors import ERROR_REPLIES
from api.html_fields import take_html_choice, with_html
from api.query import query_names, refuse_unknown_query
from courses.core.errors import NotSignedInError
from courses.core.fields import LARGEST_ID, GroupPaging, Paging
from courses.core.site import Caller, Site
from courses.work.embed_tokens import assignment_of


def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


def bearer_token(request: Request) -> str:
    """The token in a request's Authorization header; empty if it has none."""
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    return token if scheme.lower() == "bearer" else ""


class _Bearer(HTTPBearer):
    async def __call__(self, request: Request) -> Caller:  # type: ignore[override]
        if not (token := bearer_token(request)):
            raise NotSignedInError("send your token in the header Authorization: Bearer TOKEN")
        if assignment_of(token):
            return await run_in_threadpool(api_caller, request, token)
        return Caller(site_of(request), token)


async def _body(request: Request) -> bytes:
    """The bytes as they are, whatever their type is said to be; or the one file of a form."""
    body = await request.body()
    if request.headers.get("content-type", "").startswith("multipart/form-data") and body.startswith(b"--"):
        async with request.form(max_files=1) as form:
            for value in form.values():
                if not isinstance(value, str):
                    return await value.read()
    return body


Who = Annotated[Caller, Depends(_Bearer(scheme_name="token", description="A personal, API, session or embed token."))]
Id = Annotated[int, Path(ge=1, le=LARGEST_ID, examples=[1])]
Paged = Annotated[Paging, Query()]
Grouped = Annotated[GroupPaging, Query()]
File = Annotated[bytes, Depends(_body)]


def file_body(example: str) -> dict[str, Any]:
    """Describes a `File` in OpenAPI."""
    content = {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}, "example": example}}
    return {"requestBody": {"required": True, "content": content}}


def download(content: bytes, name: str, media_type: str) -> Response:
    """`name` must be ours, never a user's text."""
    return Response(content, media_type=media_type, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def as_json(model: BaseModel) -> Response:
    """For the busiest routes: FastAPI would go back to a thread to check a model that is already checked."""
    return Response(model.model_dump_json(exclude_none=True), media_type="application/json")


class _Route(APIRoute):
    """Leaves out fields that have no value, so that what is not released is absent. Refuses unknown parameters."""

    def __init__(self, path: str, endpoint: Callable[..., Any], **options: Any) -> None:
        options |= {"response_model_exclude_none": True, "operation_id": endpoint.__name__}
        super().__init__(path, endpoint, **options)

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle, known = super().get_route_handler(), frozenset(query_names(self.dependant))

        async def checked(request: Request) -> Response:
            request, html = take_html_choice(request, self.response_model)
            refuse_unknown_query(request, known)
            reply = await handle(request)
            return await run_in_threadpool(with_html, reply, self.response_model) if html else reply

        return checked


def new_router(tag: str) -> APIRouter:
    return APIRouter(prefix="/v1", tags=[tag], route_class=_Route, responses=ERROR_REPLIES)
