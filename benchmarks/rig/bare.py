"""The baseline for submissions: a FastAPI route that commits its body as one row, and does nothing else.

It has Loadcase's own connections, so the pool, the waiting for locks and the syncing to disk are the same.
"""

import os

import uvicorn
from fastapi import FastAPI
from sqlalchemy import JSON, Column, Integer, MetaData, Table, insert

from api.server import address_of, listen
from db.engine import Database

ROWS = Table("bare_rows", MetaData(), Column("id", Integer, primary_key=True), Column("body", JSON))


def main() -> None:
    database, app, add = Database(os.environ["LOADCASE_DB"]), FastAPI(), insert(ROWS)
    with database.transaction() as connection:
        ROWS.create(connection)

    @app.post("/rows")
    def commit_row(body: dict[str, dict[str, str]]):  # type: ignore[no-untyped-def]  # FastAPI would check a typed reply.
        with database.transaction() as connection:
            connection.execute(add, {"body": body})
        return {"stored": True}

    with listen("127.0.0.1", 0) as listener:
        print(address_of(listener), flush=True)
        uvicorn.Server(uvicorn.Config(app, access_log=False, log_level="warning")).run([listener])


if __name__ == "__main__":
    main()
