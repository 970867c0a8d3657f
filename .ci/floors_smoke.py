"""Has an installed Loadcase use each of its dependencies. `.ci/floors` runs it at their lowest versions."""

import json
import os
import re
import subprocess
import sys
import tempfile
from http.cookiejar import CookieJar
from importlib.metadata import requires, version
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import loadcase
from db.engine import Database

LOADCASE = str(Path(sys.executable).with_name("loadcase"))
ROD = "axial.uniform-rod"
browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))


def run(*words: str) -> str:
    return subprocess.run([LOADCASE, *words], check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def check_that_floors_are_installed() -> None:
    """A floor that cannot be installed beside the others is never tried, and so is not known to be true."""
    for line in (line for line in requires("loadcase") or () if "extra ==" not in line):
        found = re.fullmatch(r"([\w-]+).*>=([\d.]+).*", line)
        assert found, f"{line} has no lower bound"
        name, floor = found.groups()
        assert re.fullmatch(rf"{floor}(\.0)*(\.post\d)?", version(name)), f"{line}, but {version(name)} is the lowest"


def generate_mark_and_print() -> None:
    for name in (ROD, "deflection.simple-udl-formula"):
        problem = loadcase.generate(name, seed=7)
        assert loadcase.grade(problem, problem.answers).score == problem.max_score and problem.solution
    run("paper", "class-test", "--variants", "1", "--seed", "1", "--out", "papers")
    assert Path("papers/print.pdf").stat().st_size and list(Path("papers/word").iterdir())
    run("export", "moodle", ROD, "--variants", "1", "--out", "moodle.xml")


def serve(address: str, token: str) -> None:
    def send(path: str, body: bytes | None = None, kind: str = "application/json") -> bytes:
        headers = {"Authorization": f"Bearer {token}", "Content-Type": kind}
        with browser.open(Request(address + path, body, headers), timeout=120) as reply:
            return reply.read()

    def call(path: str, **body: object) -> dict:
        return json.loads(send(f"/v1{path}", json.dumps(body).encode() if body else None))

    def csrf() -> str:
        return re.findall(r'name="csrf" value="(\w+)"', send("/sign-in").decode())[0]

    assert json.loads(send("/openapi.json"))["paths"]
    course = f"/courses/{call('/courses', name='Floors', timezone='Europe/London')['id']}"
    send("/sign-in", urlencode({"csrf": csrf(), "code": token}).encode(), "application/x-www-form-urlencoded")
    # The last is larger than a part may be by default.
    parts = {'"csrf"': csrf(), '"file"; filename="a.csv"': "id,name\n001,Student 001", '"padding"': "x" * 2_000_000}
    form = "".join(f"--B\r\nContent-Disposition: form-data; name={name}\r\n\r\n{parts[name]}\r\n" for name in parts)
    assert b"1 to add" in send(f"{course}/roster", f"{form}--B--\r\n".encode(), "multipart/form-data; boundary=B")
    (student,) = json.loads(send(f"/v1{course}/roster", b"id,name\n001,Student 001", "text/csv"))["students"]
    homework = call(f"{course}/assignments", title="Rods", due="2099-01-01T12:00", problems=[{"template": ROD}])
    assert send(f"/v1{course}/gradebook.xlsx").startswith(b"PK") and call(f"{course}/students?limit=1")["items"]
    try:
        call("/me?limt=1")
    except HTTPError as error:
        assert error.code == 422
    else:
        raise AssertionError("a misspelt parameter was taken")
    token = student["token"]
    attempt = json.loads(send(f"/v1/assignments/{homework['id']}/attempts", b""))
    problem = f"/attempts/{attempt['id']}/problems/{attempt['problems'][0]['id']}"
    assert "sigma" in json.dumps(call(f"{problem}/submissions", answers={"sigma": "1 MPa"}))


def main() -> None:
    check_that_floors_are_installed()
    generate_mark_and_print()
    if url := os.environ.get("LOADCASE_TEST_POSTGRES"):
        with Database(url, create=False).connect() as connection:
            connection.exec_driver_sql("SELECT 1")
    with tempfile.TemporaryDirectory() as folder:
        database = f"--db=sqlite:///{folder}/floors.db"
        token = run("token", database)
        command = [LOADCASE, "serve", database, "--port=0", "--workers=2"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                serve(server.stdout.readline().split()[-1], token)
            finally:
                server.terminate()
        assert server.returncode == 0
    print("At the lowest versions it generates, marks, prints, serves and takes forms.")


if __name__ == "__main__":
    main()
