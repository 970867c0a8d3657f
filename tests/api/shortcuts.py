"""Spares a test the work that is not its subject. One marked `no_shortcuts` gets the site as it is shipped.

Starting a process takes longer than most checks or print runs, so the same code runs here, once for each input.
"""

import io
import os
import threading
import traceback
from functools import cache
from types import SimpleNamespace
from unittest.mock import patch

from courses.bank import vetting
from courses.core import limits
from courses.jobs import process
from courses.jobs.execution import Execution

_one_job = threading.Lock()


def take_shortcuts(school, monkeypatch):
    monkeypatch.setattr("courses.core.tokens._SCRYPT_COST", (16, 1, 1))
    monkeypatch.setattr("courses.bank.own_templates.vet", _vet)
    school.takes_shortcuts = True


def jobs_in_this_process():
    """For a job that is waited for: it cannot be halted."""
    return patch.object(Execution, "_converse", _converse)


def _vet(text, seed):
    return vetting.Vetted.model_validate_json(_checked(text, seed))


@cache
def _checked(text, seed):
    job = vetting._Job(text=text, seed=seed, megabytes=limits.TEMPLATE_CHECK_MEGABYTES)
    return vetting._check(job).model_dump_json()


def _converse(execution, order, course_id):
    try:
        with _one_job:
            sent = _sent(order.model_dump_json(), os.environ.get("LOADCASE_FONT_DIR"))
    except Exception:
        # As when a process dies: the job fails, and the test is not left waiting for it.
        traceback.print_exc()
        return None
    return execution._receive(io.BytesIO(sent), course_id)


@cache
def _sent(order, _font_folders):
    stdin, stdout = SimpleNamespace(buffer=io.BytesIO(order.encode())), SimpleNamespace(buffer=io.BytesIO())
    with patch.object(process, "sys", SimpleNamespace(stdin=stdin, stdout=stdout)):
        process._main()
    return stdout.buffer.getvalue()
