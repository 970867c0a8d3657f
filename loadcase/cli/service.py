"""Commands for whoever runs the server."""

import argparse
import os
import sys
from contextlib import closing
from pathlib import Path

from loadcase.cli.collecting import collecting_seldom
from loadcase.cli.options import Commands, add_bank


def add_db(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--db",
        default=os.environ.get("LOADCASE_DB", "sqlite:///loadcase.db"),
        metavar="URL",
        help="sqlite:///FILE or postgresql://USER@HOST/NAME (default: $LOADCASE_DB, or sqlite:///loadcase.db)",
    )


def register(commands: Commands) -> None:
    serve = commands.add_parser("serve", help="run the service", description="Runs the service until it is stopped.")
    add_db(serve)
    serve.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000; 0 takes any free port")
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: this machine only)")
    serve.add_argument("--workers", type=int, default=1, choices=range(1, 65), metavar="N", help="processes to run")
    serve.add_argument(
        "--allow-origin",
        action="append",
        default=[],
        metavar="URL",
        help="a site that may embed problems and call the API; may be repeated (default: $LOADCASE_ALLOW_ORIGIN)",
    )
    serve.add_argument("--open-practice", action="store_true", help="let those sites' readers practise with no account")
    add_bank(serve)
    serve.set_defaults(run=_serve)

    token = commands.add_parser(
        "token", help="print a new lecturer's API token", description="Makes a lecturer and prints their API token."
    )
    add_db(token)
    token.add_argument("--name", default="Lecturer")
    token.add_argument("--email", help="if a lecturer has this address already, they get another token")
    token.add_argument("--password", action="store_true", help="ask for a password to set, or to reset")
    token.set_defaults(run=_token)

    backup = commands.add_parser("backup", help="copy the database to a file, even while it is in use")
    backup.add_argument("file", type=Path)
    add_db(backup)
    backup.set_defaults(run=_backup)

    restore = commands.add_parser("restore", help="fill an empty database from a backup")
    restore.add_argument("file", type=Path)
    add_db(restore)
    restore.set_defaults(run=_restore)


@collecting_seldom()
def _serve(arguments: argparse.Namespace) -> None:
    from api.embed.origins import Embedding
    from api.server import address_of, listen, serve
    from courses.core.site import open_site
    from courses.core.tokens import new_token
    from courses.people.accounts import has_lecturer

    Embedding.from_environment(arguments.allow_origin, open_practice=arguments.open_practice).export()
    # A fault in the database or a bank is reported here, once, and not by each worker.
    site = open_site(arguments.db, arguments.bank)
    with closing(site.database):
        secret = None if has_lecturer(site) else new_token()
    with listen(arguments.host, arguments.port) as listener:
        print(f"Loadcase is at {address_of(listener)}", flush=True)
        if secret:
            print(f"Make the first lecturer's account at {address_of(listener)}/set-up#{secret}", flush=True)
        serve(listener, arguments.db, arguments.bank, arguments.workers, secret)


def _token(arguments: argparse.Namespace) -> None:
    from getpass import getpass

    from courses.core.fields import checked
    from courses.core.site import open_site
    from courses.people.accounts import NewLecturer, create_lecturer, recover_lecturer

    password = None
    if arguments.password:
        password = getpass() if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
    new = checked(NewLecturer, {"name": arguments.name, "email": arguments.email, "password": password})
    site = open_site(arguments.db)
    with closing(site.database):
        known = recover_lecturer(site, new.email, new.password) if new.email else None
        print((known or create_lecturer(site, new)).token)


def _backup(arguments: argparse.Namespace) -> None:
    from db.backup import back_up
    from db.engine import Database

    with closing(Database(arguments.db, create=False)) as database:
        print(f"Copied {back_up(database, arguments.file):,} rows to {arguments.file}")


def _restore(arguments: argparse.Namespace) -> None:
    from db.backup import restore
    from db.migrate import open_database

    with closing(open_database(arguments.db)) as database:
        print(f"Restored {restore(arguments.file, database):,} rows from {arguments.file}")
