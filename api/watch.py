"""What an operator sees of a worker: an id on each request, the request log, the live and ready checks, and metrics."""

import hmac
import json
import os
import random
import re
import sys
import time
from datetime import UTC, datetime
from typing import TYPE_CHECKING

from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.errors import reply_to
from api.lanes import lane_of
from courses.core.errors import NotSignedInError
from courses.core.site import Site
from db.engine import StoreUnavailableError
from db.migrate import is_up_to_date

if TYPE_CHECKING:
    from api.metrics import Metrics

METRICS_TOKEN = "LOADCASE_METRICS_TOKEN"
REQUEST_LOG = "LOADCASE_REQUEST_LOG"

_PROXYS_ID = re.compile(rb"[0-9a-fA-F-]{16,36}")
_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")


class Watch:
    """Wraps the whole application, so that it also sees what is turned away and what fails."""

    def __init__(self, app: ASGIApp, site: Site) -> None:
        self._app, self._site = app, site
        self._logs = os.environ.get(REQUEST_LOG, "").lower() not in ("", "0", "false", "no", "off")
        self._token = os.environ.get(METRICS_TOKEN, "")
        self._metrics: Metrics | None = None
        if self._token:
            from api import metrics

            self._metrics = metrics.Metrics(site)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        if scope["path"] in ("/live", "/ready") or (scope["path"] == "/metrics" and self._metrics):
            return await (await self._own_reply(Request(scope)))(scope, receive, send)
        given = next((value for name, value in scope["headers"] if name == b"x-request-id"), b"")
        request_id = given if _PROXYS_ID.fullmatch(given) else b"%016x" % random.getrandbits(64)
        start, status, lane = time.perf_counter(), 500, self._metrics and lane_of(scope["method"], scope["path"])

        async def noted(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message.get("headers", ()), (b"x-request-id", request_id)]
            await send(message)

        if self._metrics and lane:
            self._metrics.in_hand.labels(lane).inc()
        try:
            return await self._app(scope, receive, noted)
        except Exception as error:
            error.add_note(f"in request {request_id.decode()}")
            raise
        finally:
            if self._metrics and lane:
                self._metrics.in_hand.labels(lane).dec()
            if self._metrics or self._logs:
                self._record(scope, request_id.decode(), status, time.perf_counter() - start)

    def _record(self, scope: Scope, request_id: str, status: int, seconds: float) -> None:
        """By the route's pattern, as an address or its query may hold a student's id or a secret."""
        method = scope["method"] if scope["method"] in _METHODS else "other"
        route = getattr(scope.get("route"), "path", None) or lane_of(method, scope["path"]) or "none"
        if self._metrics:
            self._metrics.count(method, route, status, seconds)
        if self._logs:
            when = datetime.now(UTC).isoformat(timespec="milliseconds")
            line = {"time": when, "id": request_id, "method": method, "route": route, "status": status}
            sys.stderr.write(json.dumps(line | {"ms": round(seconds * 1000, 1), "worker": os.getpid()}) + "\n")

    async def _own_reply(self, request: Request) -> Response:
        if request.scope["path"] == "/live":
            return JSONResponse({"status": "live"})
        if request.scope["path"] == "/ready":
            try:
                if await run_in_threadpool(is_up_to_date, self._site.database):
                    return JSONResponse({"status": "ready"})
                raise StoreUnavailableError("its tables are of another release")
            except StoreUnavailableError as error:
                return reply_to(error)
        sent = request.headers.get("authorization", "")
        if not (self._metrics and hmac.compare_digest(sent.encode(), f"Bearer {self._token}".encode())):
            return reply_to(NotSignedInError(f"send the server's {METRICS_TOKEN} as Authorization: Bearer TOKEN"))
        return await run_in_threadpool(self._metrics.reply)
