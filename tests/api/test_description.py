"""What generated clients depend on. `.ci/clients` generates and runs two."""

from pathlib import Path

import pytest

from tests.api.school import shared_app


@pytest.fixture(scope="module")
def description():
    return shared_app().openapi()


def test_operation_ids_are_unique_and_released_ones_stay(description):
    named = [
        (each["operationId"], f"{method.upper()} {path}")
        for path, methods in description["paths"].items()
        for method, each in methods.items()
    ]
    assert len(dict(named)) == len(named), "a route's function needs a name that no other route's has"
    released = Path(__file__).with_name("operation_ids.txt").read_text().splitlines()
    assert set(released) <= {" ".join(pair) for pair in named}


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_errors_are_described_as_they_come(description, school):
    (work,) = school.students[0].start(school.assign("quiz"))
    work.user.post(f"{work.attempt}/finish")
    path, body = f"{work.path}/submissions", {"answers": work.right()}
    errors = [
        school.new_lecturer().error("POST", path, body),
        work.user.error("POST", path, body, headers={"Authorization": ""}),
        work.user.error("POST", path, {}),
    ]
    replies = description["paths"]["/v1/attempts/{attempt_id}/problems/{problem_id}/submissions"]["post"]["responses"]
    for error in errors:
        assert f"`{error['code']}`" in replies[str(error["status"])]["description"]
        assert error["code"] in description["components"]["schemas"]["ErrorCode"]["enum"]
    assert str(work.user.error("POST", path, body)["status"]) in replies
