"""What an operator sees of a running server."""

import json
import os
import re
import time
from contextlib import closing

from prometheus_client.parser import text_string_to_metric_families

from courses.core.site import Site, open_site
from db.migrate import open_database
from tests.api.school import School, running_server


def test_the_checks_the_log_and_the_metrics_of_a_server_that_deals_ahead(tmp_path):
    url, log = f"sqlite:///{tmp_path}/marks.db", tmp_path / "log"
    asked = os.environ | {"LOADCASE_METRICS_TOKEN": "scraper", "LOADCASE_REQUEST_LOG": "1"}
    with School.in_process(url) as school:
        school.site.clock = open_site(url).clock
        quiz = school.assign("quiz")
    with log.open("w") as errors, running_server(url, "--workers", "2", env=asked, stderr=errors) as (_, client):

        def figures():
            text = client.get("/metrics", headers={"Authorization": "Bearer scraper"}).text
            found = [sample for family in text_string_to_metric_families(text) for sample in family.samples]
            return {(each.name, *sorted(each.labels.values())): each.value for each in found}

        give_up = time.monotonic() + 120
        while figures()["loadcase_hands_to_deal",]:
            assert time.monotonic() < give_up
            time.sleep(0.5)
        student = school.students[0]
        student.client = client
        (work,) = student.start(quiz)
        work.submit(sigma="123.456 MPa")
        refused = student.send("GET", "/courses/1/students/001?secret=x", headers={"X-Request-Id": "ab" * 16})
        assert refused.headers["x-request-id"] == "ab" * 16 and client.get("/metrics").status_code == 401
        assert client.get("/ready").json() == {"status": "ready"}
        with school.site.database.transaction() as connection:
            connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
        assert (client.get("/ready").status_code, client.get("/live").status_code) == (503, 200)
        seen = figures()
    submitting = "/v1/attempts/{attempt_id}/problems/{problem_id}/submissions"
    assert seen["loadcase_request_seconds_count", submitting, "POST"] == 1
    assert sum(count for key, count in seen.items() if key[0] == "loadcase_refusals_total") == 1
    assert (seen["loadcase_requests_in_hand", "answers"], seen["loadcase_outbox_waiting",]) == (0, 0)
    lines = {line["id"]: line for line in map(json.loads, log.read_text().splitlines())}
    assert lines["ab" * 16]["status"] == refused.status_code and submitting in str(lines)
    assert not re.search(f"123.456|students/001|secret|{re.escape(student.token)}", log.read_text())


def test_metrics_and_the_log_are_off_unless_asked_for_and_a_stop_leaves_the_database_in_one_file(tmp_path):
    log, url = tmp_path / "log", f"sqlite:///{tmp_path}/marks.db"
    with log.open("w") as errors, running_server(url, stderr=errors) as (server, client):
        reply = client.get("/metrics")
        with closing(open_database(url)) as database:
            School(client, Site(database))
        assert (tmp_path / "marks.db-wal").stat().st_size
        server.terminate()
        server.wait(60)
    assert [file.name for file in tmp_path.glob("marks.db*")] == ["marks.db"]
    assert (reply.status_code, len(reply.headers["x-request-id"]), log.read_text()) == (404, 16, "")


def test_static_files_are_compressed_and_kept_for_good_under_an_address_that_changes_with_them(school):
    address = re.search(r"/static/loadcase\.css\?v=\w+", school.client.get("/sign-in").text)[0]
    style = school.client.get(address)
    assert "immutable" in style.headers["cache-control"] and style.headers["content-encoding"] == "gzip"
    font = school.client.get("/static/" + re.search(r'url\("(.+?)"', style.text)[1])
    assert "immutable" in font.headers["cache-control"] and font.content.startswith(b"wOF2")
    plain = school.client.get("/static/loadcase.css?v=old", headers={"Accept-Encoding": "gzip;q=0"})
    assert (plain.headers["cache-control"], plain.content) == ("no-cache", style.content)
    assert "content-encoding" not in plain.headers
    assert school.client.get(address, headers={"If-None-Match": style.headers["etag"]}).status_code == 304
