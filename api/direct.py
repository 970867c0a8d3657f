"""A short way in for the routes that a whole class calls at once.

FastAPI's search for a route and its solving of dependencies cost several times what a reading or a draft does. The
routes stay registered with it, and it gets whatever is out of the ordinary, so errors are worded in one place.
"""

import re
from collections.abc import Awaitable, Callable, Iterable

from fastapi import Request, Response
from fastapi.routing import APIRoute
from starlette.types import ASGIApp, Receive, Scope, Send

from api.bodies import replaying

Shortcut = Callable[[Request], Awaitable[Response | None]]
"""Gives a route's reply, or None to leave the request to FastAPI. Ids are in `path_params`, and are in range."""

_ID = re.compile(r"/([1-9][0-9]{0,14})(?=/|$)")
_PLACE = re.compile(r"/\{\w+\}")


class Direct:
    """The innermost middleware. Each of its routes has only ids in its path."""

    def __init__(self, app: ASGIApp, shortcuts: Iterable[tuple[APIRoute, Shortcut]]) -> None:
        self.app = app
        self._shortcuts = {
            (method, _PLACE.sub("/0", route.path)): (route, shortcut)
            for route, shortcut in shortcuts
            for method in route.methods or ()
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and (found := self._shortcuts.get((scope["method"], _ID.sub("/0", scope["path"])))):
            (route, shortcut), ids = found, _ID.findall(scope["path"])
            if len(ids) == len(route.param_convertors):
                scope["route"], scope["path_params"] = route, dict(zip(route.param_convertors, ids, strict=True))
                request = Request(scope, receive)
                if response := await shortcut(request):
                    return await response(scope, receive, send)
                receive = replaying(await request.body(), receive)
        return await self.app(scope, receive, send)


def ids_in(request: Request) -> dict[str, int]:
    """The ids in the path of a request that came by a shortcut."""
    return {name: int(text) for name, text in request.path_params.items()}
