"""The only way in which the service calls another. Whoever chooses an address must not reach its own network."""

import socket
import ssl
import threading
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from typing import Any

import httpx

from courses.core.errors import InputError
from courses.core.site import TRUSTED_HOSTS
from generator.errors import LoadcaseError

CALL_SECONDS = 15.0
REPLY_BYTES = 5_000_000

_CONNECT_SECONDS = 5.0
_URL_CHARACTERS = 2_000
_NAT64 = ip_network("64:ff9b::/96")
# Where clouds hand out a machine's own secrets, apart from the link-local range.
_METADATA = frozenset(map(ip_address, ("fd00:ec2::254", "100.100.100.200", "168.63.129.16")))


class AddressError(InputError):
    """An address that is never called."""


class UnreachableError(LoadcaseError):
    """The other system is down, slow or overloaded. The same call may work later."""


@dataclass(frozen=True, slots=True)
class Client:
    """Calls public HTTPS addresses, within limits of time and size, and follows no redirect."""

    trusted: Collection[str] = ()
    """Hosts that may be private or loopback, and may speak plain HTTP: a site's `trusted_hosts`."""

    def check(self, url: str) -> httpx.URL:
        """Refuses an address that can be seen to be unfit without looking its name up."""
        try:
            parsed = httpx.URL(url)
            fit = parsed.host and parsed.scheme in ("http", "https") and 0 < (parsed.port or 1) < 2**16
        except (httpx.InvalidURL, ValueError):
            fit = False
        if not fit or parsed.userinfo or len(url) > _URL_CHARACTERS:
            raise AddressError(f"{url[:80]!r} is not a web address such as https://example.edu/path, with no password")
        if parsed.scheme == "http" and parsed.host not in self.trusted:
            raise AddressError(f"{parsed.host} must be called over HTTPS, unless {TRUSTED_HOSTS} names it")
        try:
            address = ip_address(parsed.host)
        except ValueError:
            return parsed
        self._require_allowed(parsed.host, address)
        return parsed

    def call(
        self, method: str, url: str, *, headers: Mapping[str, str] | None = None, content: bytes | None = None
    ) -> httpx.Response:
        """Returns the whole reply, whatever its status. Raises `AddressError` or `UnreachableError`."""
        target = self.check(url)
        name = target.raw_host.decode()
        try:
            addresses = _resolve(name)
        except (OSError, UnicodeError):
            raise UnreachableError(f"the name {target.host} could not be looked up") from None
        for address in addresses:
            self._require_allowed(target.host, ip_address(address))
        # A packed reply could unpack to any size.
        own = {"Host": target.netloc.decode(), "Accept-Encoding": "identity", "User-Agent": "Loadcase"}
        cause = "could not be reached"
        for address in addresses[:3]:
            # The address that was checked is the one that is called: a second look-up could give another.
            pinned = httpx.Request(
                method, target.copy_with(host=address), headers={**(headers or {}), **own}, content=content
            )
            try:
                return _exchange(pinned, name)
            except (httpx.ConnectError, httpx.ConnectTimeout) as error:
                if "CERTIFICATE_VERIFY_FAILED" in str(error):
                    cause = "has a certificate that is not trusted"
            except httpx.HTTPError:
                raise UnreachableError(f"{target.host} broke off, or took over {CALL_SECONDS:g} seconds") from None
        raise UnreachableError(f"{target.host} {cause}")

    def _require_allowed(self, host: str, address: IPv4Address | IPv6Address) -> None:
        if isinstance(address, IPv6Address):
            translated = IPv4Address(int(address) & 0xFFFFFFFF) if address in _NAT64 else None
            address = address.ipv4_mapped or address.sixtofour or translated or address
        if address.is_link_local or address.is_multicast or address.is_unspecified or address in _METADATA:
            raise AddressError(f"{host} has an address that is never called")
        public = address.is_global and not address.is_reserved and not getattr(address, "is_site_local", False)
        if not public and host not in self.trusted:
            raise AddressError(f"{host} has a private address, and is called only if {TRUSTED_HOSTS} names it")


def origin_of(url: str) -> str:
    """The scheme, host and port of an address that `Client.check` has passed, as a browser writes them."""
    parsed = httpx.URL(url)
    return f"{parsed.scheme}://{parsed.netloc.decode()}"


def _resolve(name: str) -> list[str]:
    return list(dict.fromkeys(str(each[4][0]) for each in socket.getaddrinfo(name, None, type=socket.SOCK_STREAM)))


def _transport() -> httpx.BaseTransport:
    """A new one for each call: a pool would take two hosts at one address for the same."""
    return httpx.HTTPTransport(verify=_certificates())


@cache
def _certificates() -> ssl.SSLContext:
    return httpx.create_ssl_context()


def _exchange(request: httpx.Request, name: str) -> httpx.Response:
    with _transport() as transport, _deadline() as (trace, expired):
        timeout = httpx.Timeout(CALL_SECONDS, connect=_CONNECT_SECONDS).as_dict()
        request.extensions = {"sni_hostname": name, "timeout": timeout, "trace": trace}
        reply, body = transport.handle_request(request), bytearray()
        assert isinstance(reply.stream, httpx.SyncByteStream)
        for piece in reply.stream:
            body += piece
            if len(body) > REPLY_BYTES:
                raise UnreachableError(f"{name} sent more than the limit of {REPLY_BYTES:,} bytes")
        if expired.is_set():
            raise httpx.ReadTimeout("the reply was cut short")
    kept = [(key, value) for key, value in reply.headers.raw if key.lower() != b"content-encoding"]
    return httpx.Response(reply.status_code, headers=kept, content=bytes(body), request=request)


@contextmanager
def _deadline() -> Iterator[tuple[Callable[[str, dict[str, Any]], None], threading.Event]]:
    """Cuts the connection when time is up. A timeout alone starts again with each byte that trickles in."""
    sockets: list[socket.socket] = []
    expired = threading.Event()

    def trace(event: str, details: dict[str, Any]) -> None:
        if event == "connection.connect_tcp.complete":
            sockets.append(details["return_value"].get_extra_info("socket").dup())

    def cut() -> None:
        expired.set()
        for each in sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)

    timer = threading.Timer(CALL_SECONDS, cut)
    timer.daemon = True
    timer.start()
    try:
        yield trace, expired
    finally:
        timer.cancel()
        for each in sockets:
            each.close()
