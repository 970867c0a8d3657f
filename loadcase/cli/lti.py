"""`loadcase lti`: the learning platforms that may launch this site."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING

from generator.errors import LoadcaseError
from loadcase.cli.options import Commands
from loadcase.cli.service import add_db

if TYPE_CHECKING:
    from courses.core.site import Site
    from db.models import LtiPlatform

    _Chore = Callable[[Site, argparse.Namespace], None]

_ADDRESSES = ("issuer", "login_url", "keys_url", "token_url", "token_audience")


def register(commands: Commands) -> None:
    lti = commands.add_parser("lti", help="let Moodle, Canvas or another learning platform launch this site")
    chores = lti.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def chore(name: str, summary: str, run: _Chore) -> argparse.ArgumentParser:
        parser = chores.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        add_db(parser)
        parser.set_defaults(run=partial(_on_site, run))
        return parser

    where = "where people reach the platform; give each address if it has several"
    invite = chore("invite", "print a one-time link with which a platform registers itself", _invite)
    invite.add_argument("urls", nargs="+", metavar="PLATFORM_URL", help=where)
    invite.add_argument("--site", required=True, metavar="URL", help="where people reach this site")

    add = chore("add", "register a platform from the ids and addresses that it shows", _add)
    add.add_argument("urls", nargs="+", metavar="PLATFORM_URL", help=where)
    add.add_argument("--client-id", required=True, metavar="ID")
    add.add_argument("--deployment", action="append", default=[], metavar="ID", help="default: the first launch's")
    add.add_argument("--product", choices=("moodle", "canvas"), help="fills in the usual issuer and addresses")
    for name in _ADDRESSES:
        usual = "default: the token URL" if name == "token_audience" else None
        add.add_argument(f"--{name.replace('_', '-')}", metavar="URL", help=usual)

    chore("list", "list the registered platforms", _list)
    allow = chore("allow", "add a deployment or an address to a platform", _allow)
    allow.add_argument("id", type=int, metavar="PLATFORM")
    allow.add_argument("--deployment", action="append", default=[], metavar="ID")
    allow.add_argument("--url", action="append", default=[], metavar="URL")
    chore("remove", "forget a platform, keeping its courses and marks", _remove).add_argument(
        "id", type=int, metavar="PLATFORM"
    )
    rotate = chore("rotate-key", "make a new signing key, which takes over in a day", _rotate)
    rotate.add_argument("--now", action="store_true", help="drop the old keys at once, as after a leak")


def _on_site(run: _Chore, arguments: argparse.Namespace) -> None:
    from courses.core.site import Site
    from db.migrate import open_database

    with closing(open_database(arguments.db, create=False)) as database:
        run(Site(database), arguments)


def _invite(site: Site, arguments: argparse.Namespace) -> None:
    from courses.lti.registration import invite

    print(invite(site, arguments.site, arguments.urls))


def _add(site: Site, arguments: argparse.Namespace) -> None:
    from courses.core.fields import checked
    from courses.lti.platforms import NewPlatform, add_platform, usual_addresses

    usual = usual_addresses(arguments.product, arguments.urls[0]) if arguments.product else {}
    given = {name: value for name in (*_ADDRESSES, "client_id") if (value := getattr(arguments, name))}
    if missing := [name for name in _ADDRESSES if name != "token_audience" and name not in usual | given]:
        raise LoadcaseError(f"give --product, or else {', '.join('--' + name.replace('_', '-') for name in missing)}")
    lists = {"origins": arguments.urls, "deployments": arguments.deployment}
    _show(add_platform(site, checked(NewPlatform, usual | given | lists)))


def _list(site: Site, _: argparse.Namespace) -> None:
    from courses.lti.platforms import list_platforms

    for platform in list_platforms(site):
        _show(platform)


def _allow(site: Site, arguments: argparse.Namespace) -> None:
    from courses.lti.platforms import allow

    _show(allow(site, arguments.id, arguments.deployment, arguments.url))


def _remove(site: Site, arguments: argparse.Namespace) -> None:
    from courses.lti.platforms import remove_platform

    remove_platform(site, arguments.id)


def _rotate(site: Site, arguments: argparse.Namespace) -> None:
    from courses.lti.keys import rotate_key

    rotate_key(site, at_once=arguments.now)


def _show(platform: LtiPlatform) -> None:
    deployments = ", ".join(platform.deployments) or "that of the first launch"
    print(f"{platform.id}  {' '.join(platform.origins)}  client id: {platform.client_id}  deployments: {deployments}")
