"""Print runs and exports for tests to use."""

import time
from unittest.mock import patch

from tests.api.school import BAR

ONE_BAR = f"title: Short test\nmarks: 5\nsections:\n- questions: [{{id: {BAR}, marks: 5}}]\n"


def at_full_priority():
    """Or a busy machine would keep the test waiting."""
    return patch("courses.job_execution.NICENESS", 0)


def until(condition):
    give_up = time.monotonic() + 600
    while not (found := condition()):
        assert time.monotonic() < give_up
        time.sleep(0.05)
    return found


def ended(user, path):
    return until(lambda: (job := user.get(path))["state"] in ("done", "failed") and job)


def printed(school, text=ONE_BAR, **options):
    with at_full_priority():
        run = school.lecturer.post(f"{school.course}/papers", {"text": text, "docx": False, **options})
        return ended(school.lecturer, f"/papers/{run['id']}")


def exported(school, **options):
    with at_full_priority():
        export = school.lecturer.post(f"{school.course}/exports", {"format": "json", "templates": [BAR], **options})
        return ended(school.lecturer, f"/exports/{export['id']}")
