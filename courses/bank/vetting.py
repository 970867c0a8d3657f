"""Checks an uploaded template in a process of its own, so that one which is slow or huge cannot stall the server."""

import os
import re
import subprocess
import sys
import threading

from pydantic import BaseModel, Field

from courses.bank.library import Sample, SampleView, sample_of
from courses.core import limits
from courses.core.errors import Fault, TooOftenError
from generator.errors import LoadcaseError
from generator.loading import load_template
from generator.templates.source import Source
from grader.policy import Policy

_SEEDS = 40
_running = threading.Semaphore(2)


class Vetted(BaseModel):
    id: str | None = None
    faults: list[Fault] = Field(default_factory=list, description="The template can be used only if there are none.")
    warnings: list[str] = Field(default_factory=list)
    variants: int | None = None
    sample: SampleView | None = None


class _Job(BaseModel):
    text: str
    seed: int
    megabytes: int


def vet(text: str, seed: int = 1) -> Vetted:
    """The faults of a template's text, or else a sample problem from this seed."""
    job = _Job(text=text, seed=seed, megabytes=limits.TEMPLATE_CHECK_MEGABYTES)
    if not _running.acquire(timeout=limits.TEMPLATE_CHECK_SECONDS):
        raise TooOftenError("other templates are being checked; try again in a moment", 10)
    try:
        done = subprocess.run(
            # With -P, a folder called `db` or `api` where the server was started is not mistaken for ours.
            [sys.executable, "-P", "-m", "courses.bank.vetting"],
            input=job.model_dump_json().encode(),
            capture_output=True,
            timeout=limits.TEMPLATE_CHECK_SECONDS,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            check=False,
        )
    except subprocess.TimeoutExpired:
        limit = limits.TEMPLATE_CHECK_SECONDS
        return _failed(f"checking it took longer than the limit of {limit} seconds; if the server is busy, try later")
    finally:
        _running.release()
    if done.returncode == 0:
        return Vetted.model_validate_json(done.stdout)
    last_line = "".join(done.stderr.decode(errors="replace").strip().splitlines()[-1:])[:200]
    if done.returncode < 0 or "memory" in last_line.lower() or "failed to map" in last_line:
        return _failed(f"checking it took more memory than the limit of {job.megabytes:,} MB")
    return _failed(f"it could not be checked: {last_line}")


def _failed(message: str) -> Vetted:
    return Vetted(faults=[Fault("template", message)])


def fault_of(reported: str) -> Fault:
    """A fault as `check` words it, with its line set apart."""
    place = re.match(r"template(?::(\d+))?: ", reported)
    return Fault(f"line {place[1]}" if place and place[1] else "template", reported[place.end() if place else 0 :])


def _check(job: _Job) -> Vetted:
    from generator.check import check_source

    try:
        report = check_source(Source(job.text), seeds=_SEEDS)
        if report.faults:
            loaded = report.id if report.id == Source(job.text).data.get("id") else None
            return Vetted(id=loaded, faults=list(map(fault_of, report.faults)), warnings=report.warnings)
        sample = sample_of(load_template(job.text), Sample(seed=job.seed), Policy())
    except LoadcaseError as error:
        return Vetted(faults=[fault_of(str(error))])
    return Vetted(id=report.id, warnings=report.warnings, variants=report.variants, sample=sample)


def _main() -> None:
    job = _Job.model_validate_json(sys.stdin.buffer.read())
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (job.megabytes * 10**6,) * 2)
        # In case the server dies and cannot enforce its time-out.
        resource.setrlimit(resource.RLIMIT_CPU, (2 * limits.TEMPLATE_CHECK_SECONDS,) * 2)
        os.nice(5)
    sys.stdout.buffer.write(_check(job).model_dump_json().encode())


if __name__ == "__main__":
    _main()
