"""A site of your own that embeds a marked quiz, and hears of its marks. docs/embedding.md says how to run it."""

import os

import httpx
from fastapi import FastAPI, HTTPException, Request
from fastapi.responses import HTMLResponse
from standardwebhooks import Webhook, WebhookVerificationError

URL, QUIZ = os.environ["LOADCASE_URL"], int(os.environ["QUIZ"])
STUDENT = "001"  # A real site takes this from its own sign-in, and never from the browser's say-so.
loadcase = httpx.Client(base_url=f"{URL}/v1", headers={"Authorization": f"Bearer {os.environ['LOADCASE_TOKEN']}"})
app, marks = FastAPI(), {}


@app.get("/", response_class=HTMLResponse)
def quiz() -> str:
    token = loadcase.post(f"/assignments/{QUIZ}/embed-tokens", json={"student": STUDENT}).raise_for_status().json()
    mark = marks.get(STUDENT, {}).get("released_score")
    return f"""<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Quiz</title>
        <main><p>Your mark on record: {"none yet" if mark is None else f"{mark:g}"}</p>
        <script src="{URL}/embed.js"></script><loadcase-problem token="{token["token"]}"></loadcase-problem></main>"""


@app.post("/webhook", status_code=204)
async def webhook(request: Request) -> None:
    try:
        data = Webhook(os.environ["WEBHOOK_SECRET"]).verify(await request.body(), dict(request.headers))["data"]
    except WebhookVerificationError:
        raise HTTPException(401) from None
    # A test names no assignment, and a message may come twice, or late.
    if data.get("assignment") == QUIZ and data["sequence"] > marks.get(data["student"], {}).get("sequence", 0):
        marks[data["student"]] = data
