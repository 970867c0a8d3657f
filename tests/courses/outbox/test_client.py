"""The limits on outgoing calls. The few tests that open a socket reach only their own server."""

import gzip
import socket
import ssl
import threading
import time
from contextlib import suppress
from datetime import UTC, datetime

import httpx
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from courses.outbox import client
from courses.outbox.client import AddressError, Client, UnreachableError

PUBLIC = "93.184.216.34"


@pytest.fixture
def network(monkeypatch):
    """Stands in for the resolver and the transport, so that nothing is sent even if the guard fails."""

    class Network:
        addresses, reply, requests = (PUBLIC,), httpx.Response(200, content=b"{}"), []

    def handle(request):
        Network.requests.append(request)
        return Network.reply

    monkeypatch.setattr(client, "_resolve", lambda name: list(Network.addresses))
    monkeypatch.setattr(client, "_transport", lambda: httpx.MockTransport(handle))
    return Network


PRIVATE = "127.0.0.1 10.0.0.1 172.16.0.1 192.168.1.1 100.64.0.1 ::1 fd00::1 fec0::1"
PRIVATE += " ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1::"
NEVER = "169.254.169.254 ::ffff:169.254.169.254 fd00:ec2::254 100.100.100.200 168.63.129.16 fe80::1 0.0.0.0 224.0.0.1"


@pytest.mark.parametrize("address", f"{PRIVATE} {NEVER}".split())
def test_a_name_with_any_private_address_is_not_called(network, address):
    network.addresses = (PUBLIC, address)
    with pytest.raises(AddressError):
        Client().call("GET", "https://lms.invalid/")
    with pytest.raises(AddressError):
        Client(["other.invalid"]).check(f"https://[{address}]/" if ":" in address else f"https://{address}/")
    if address in NEVER.split():
        with pytest.raises(AddressError):
            Client(["lms.invalid"]).call("GET", "https://lms.invalid/")
    assert not network.requests
    if address in PRIVATE.split():
        assert Client(["lms.invalid"]).call("GET", "http://lms.invalid/").is_success


@pytest.mark.parametrize(
    "url",
    [
        "http://lms.invalid",
        "ftp://lms.invalid",
        "https://a:b@lms.invalid",
        "https://",
        "lms",
        "https://a.invalid:99999",
    ],
)
def test_unfit_addresses(network, url):
    with pytest.raises(AddressError):
        Client().call("GET", url)
    assert not network.requests


def test_the_checked_address_is_called_under_its_name_and_no_redirect_is_followed(network):
    network.reply = httpx.Response(302, headers={"Location": "https://elsewhere.invalid/"})
    assert Client().call("GET", "https://lms.invalid:8443/a?b=1").status_code == 302
    (request,) = network.requests
    assert str(request.url) == f"https://{PUBLIC}:8443/a?b=1"
    assert (request.headers["host"], request.extensions["sni_hostname"]) == ("lms.invalid:8443", "lms.invalid")


@pytest.fixture
def server():
    """Calls a loopback server that answers with these pieces."""
    with socket.create_server(("127.0.0.1", 0)) as listener:

        def answer(pieces, pause):
            with suppress(OSError), listener.accept()[0] as connection:
                connection.recv(10_000)
                for piece in pieces:
                    connection.sendall(piece)
                    time.sleep(pause)

        def call(pieces, pause=0):
            threading.Thread(target=answer, args=(pieces, pause), daemon=True).start()
            return Client(["127.0.0.1"]).call("GET", f"http://127.0.0.1:{listener.getsockname()[1]}/")

        yield call


def test_a_large_reply_is_cut_off_and_a_packed_one_is_not_unpacked(server):
    with pytest.raises(UnreachableError, match="more than the limit"):
        server([b"HTTP/1.1 200 OK\r\n\r\n", *[b"x" * 1_000_000] * 6])
    packed = gzip.compress(b"x" * 10_000_000)
    assert server([b"HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n", packed]).content == packed


@pytest.mark.parametrize("start", [b"HTTP/1.1 200 OK\r\nSlow: ", b"HTTP/1.1 200 OK\r\n\r\n"])
def test_a_reply_that_trickles_is_cut_off(server, monkeypatch, start):
    monkeypatch.setattr(client, "CALL_SECONDS", 0.5)
    with pytest.raises(UnreachableError, match="took over"):
        server([start, *[b"x"] * 200, b"\r\n\r\n"], 0.05)


def test_the_certificate_is_checked_against_the_name_though_an_address_is_called(tmp_path, monkeypatch):
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=lms.invalid")
    valid = datetime(2020, 1, 1, tzinfo=UTC), datetime(2120, 1, 1, tzinfo=UTC)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, *valid)
    builder = builder.add_extension(x509.SubjectAlternativeName([x509.DNSName("lms.invalid")]), critical=False)
    pem, file = serialization.Encoding.PEM, tmp_path / "server.pem"
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    file.write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(pem) + private)
    serving = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    serving.load_cert_chain(file)
    monkeypatch.setattr(client, "_resolve", lambda name: ["127.0.0.1"])
    monkeypatch.setattr(client, "_certificates", lambda: ssl.create_default_context(cafile=file))
    with socket.create_server(("127.0.0.1", 0)) as listener:

        def answer():
            with suppress(OSError), serving.wrap_socket(listener.accept()[0], server_side=True) as connection:
                connection.recv(10_000)
                connection.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok")

        def call(host):
            threading.Thread(target=answer, daemon=True).start()
            return Client([host]).call("GET", f"https://{host}:{listener.getsockname()[1]}/")

        assert call("lms.invalid").text == "ok"
        with pytest.raises(UnreachableError, match="certificate"):
            call("other.invalid")
