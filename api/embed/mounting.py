"""Adds embedding to the service."""

from hashlib import sha256

from fastapi import FastAPI, Request, Response
from fastapi.responses import FileResponse

from api.embed import assigned, unassigned
from api.embed.origins import CrossOrigin, Embedding
from api.embed.script import embed_script
from generator.text.html import MATHS_FONT

EMBEDDED_ROUTERS = [assigned.router, unassigned.router]
# The script and the font are the same for everybody, so any site may fetch them.
_PUBLIC = {
    "Access-Control-Allow-Origin": "*",
    "Cross-Origin-Resource-Policy": "cross-origin",
    "X-Content-Type-Options": "nosniff",
}


def add_embedding(app: FastAPI) -> None:
    """Call it after any other middleware is added, so that their refusals can be read from another site too."""
    app.state.embedding = Embedding.from_environment()
    app.add_middleware(CrossOrigin)
    for router in EMBEDDED_ROUTERS:
        app.include_router(router)

    @app.get("/embed.js", include_in_schema=False)
    async def script(request: Request) -> Response:
        # Its address has no version, and it must always suit the pages that it fetches.
        tag = f'"{sha256(embed_script().encode()).hexdigest()[:16]}"'
        headers = _PUBLIC | {"ETag": tag, "Cache-Control": "no-cache"}
        if tag in request.headers.get("if-none-match", ""):
            return Response(None, 304, headers)
        return Response(embed_script(), headers=headers, media_type="text/javascript")

    @app.get("/embed.woff2", include_in_schema=False)
    async def font() -> Response:
        return FileResponse(MATHS_FONT, headers=_PUBLIC | {"Cache-Control": "max-age=604800"}, media_type="font/woff2")
