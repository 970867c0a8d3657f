"""nginx on loopback, set up from the sample that operators are given, without its TLS."""

import re
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from benchmarks.rig.servers import Server

NGINX = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
_SAMPLE = Path(__file__).parents[2] / "deploy" / "nginx.conf"


@contextmanager
def proxy_to(ports: Sequence[int], folder: Path) -> Iterator[Server]:
    """Shares requests among the servers on these ports."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    site, found = re.subn(r"listen .*;", f"listen 127.0.0.1:{port} backlog=2048;", _SAMPLE.read_text())
    site, servers = re.subn(
        r"server 127\.0\.0\.1:8000(.*;)", lambda line: " ".join(f"server 127.0.0.1:{p}{line[1]}" for p in ports), site
    )
    assert (found, servers) == (1, 1), "the sample has changed its shape"
    site = re.sub(r"ssl_.*;", "", site)
    paths = "".join(f"{use}_temp_path {use};\n" for use in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    main = "daemon off; master_process off; pid nginx.pid; events { worker_connections 9000; }"
    (folder / "nginx.conf").write_text(f"{main}\nhttp {{\n{paths}{site}}}\n")
    log = folder / "nginx.log"
    with subprocess.Popen([str(NGINX), "-p", str(folder), "-c", "nginx.conf", "-e", str(log)]) as process:
        try:
            while not _is_listening(port):
                if process.poll() is not None:
                    raise RuntimeError(f"nginx did not start: {log.read_text()}")
                time.sleep(0.05)
            yield Server(psutil.Process(process.pid), port, log)
        finally:
            process.kill()


def _is_listening(port: int) -> bool:
    with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False
