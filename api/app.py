"""Puts the service together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext
from functools import partial
from importlib.metadata import version

from fastapi import FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel

from api.admission import Admission
from api.channels import CHANNELS
from api.description import complete_description
from api.direct import Direct
from api.embed.mounting import add_embedding
from api.errors import ERROR_REPLIES, handle_errors
from api.guard import Guard
from api.lanes import Lanes
from api.number_reading import NumberReading
from api.routes import (
    accounts,
    assignments,
    attempts,
    courses,
    embedding,
    exceptions,
    grades,
    lifecycle,
    marking,
    marking_jobs,
    papers,
    platform,
    results,
    revision,
    templates,
    webhooks,
)
from api.routing import site_of
from api.shortcuts import shortcuts
from api.web.mounting import add_pages
from courses.core.site import Site
from courses.jobs import runner
from courses.jobs.dealer import dealing_ahead
from courses.outbox import dispatcher

# The busiest first: routes are tried in order.
ROUTERS = [
    module.router
    for module in (
        attempts,
        marking,
        assignments,
        courses,
        results,
        revision,
        exceptions,
        grades,
        lifecycle,
        templates,
        papers,
        marking_jobs,
        accounts,
        platform,
        webhooks,
        embedding,
    )
]


class Health(BaseModel):
    status: str
    version: str


@asynccontextmanager
async def _running_jobs(deal_ahead: bool, app: FastAPI) -> AsyncIterator[None]:
    site = app.state.site
    await run_in_threadpool(runner.resume, site)
    await run_in_threadpool(dispatcher.start, site, CHANNELS)
    with dealing_ahead(site) if deal_ahead else nullcontext():
        yield
    await run_in_threadpool(dispatcher.stop, site)
    await run_in_threadpool(runner.stop, site)
    # As its last connection closes, SQLite moves its log into the file, which can then be copied by itself.
    await run_in_threadpool(site.database.close)


def create_app(site: Site, set_up_secret: str | None = None, *, deal_ahead: bool = False) -> FastAPI:
    app = FastAPI(
        title="Loadcase",
        version=version("loadcase"),
        summary="Sets and marks Mechanics of Solids problems, with different numbers for each student.",
        # FastAPI's own pages load their scripts from other sites. `api.web.reference` serves ours.
        docs_url=None,
        redoc_url=None,
        lifespan=partial(_running_jobs, deal_ahead),
        # Newer FastAPI would otherwise look for a tracer at every request. `api.watch` is what an operator sees.
        telemetry={"tracing": False, "metrics": False, "logs": False},
    )
    app.state.site, lanes = site, Lanes()
    # From the inside out.
    app.add_middleware(Direct, shortcuts=list(shortcuts()))
    app.add_middleware(Admission, lanes=lanes)
    app.add_middleware(Guard)
    app.add_middleware(NumberReading, lanes=lanes)
    handle_errors(app)
    complete_description(app)
    app.include_router(ROUTERS[0])
    # Students' pages are the next busiest.
    add_pages(app, set_up_secret)
    add_embedding(app)
    for router in ROUTERS[1:]:
        app.include_router(router)

    @app.get("/health", tags=["operation"], operation_id="health", responses={503: ERROR_REPLIES[503]})
    def health(request: Request) -> Health:
        """Succeeds if the database answers."""
        with site_of(request).database.connect() as connection:
            connection.exec_driver_sql("SELECT 1")
        return Health(status="ok", version=app.version)

    return app
