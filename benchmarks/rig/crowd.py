"""Students who arrive at a steady rate, whether or not the server keeps up, and the faults that befall them."""

import asyncio
import json
import random
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from time import perf_counter

from benchmarks.rig.client import NO_REPLY, Client, FormRequest, Request
from benchmarks.rig.routes import OPENING, readers_in

OUTAGE_SECONDS = 3.0
RETRY_SECONDS = 2.0
"""What the server asks for."""
_TRIES = 60
_TRY_AGAIN = re.compile(rb"database is unavailable \((.+?)\); try again")


@dataclass(frozen=True, slots=True)
class Fault:
    strike: Callable[[], None]
    mend: Callable[[], None] | None = None


@dataclass(slots=True)
class Outcome:
    replies: dict[tuple[str, str], int] = field(default_factory=dict)
    """The id in each of the API's acknowledgements, by the request's token and path."""
    readers: dict[str, dict[str, str]] = field(default_factory=dict)
    """Those of each student's quiz page, by their token."""
    waits: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    """From the first sending to the acknowledgement, by step."""
    retries: Counter[str] = field(default_factory=Counter)
    """By the cause that the student was given."""
    errors: list[str] = field(default_factory=list)
    overrun: float = 0.0
    """How long after the last arrival the last student was done."""
    students: int = 0
    shed: int = 0
    """Requests that were turned away, and not sent again."""
    cpu_seconds: float = 0.0
    """The server's."""
    received: int = 0
    """Bytes."""


class Crowd:
    """Each student keeps a connection open, as a browser does."""

    def __init__(
        self, port: int, people: Iterable[int], a_second: float, cpu_seconds: Callable[[], float] = lambda: 0.0
    ) -> None:
        self._clients, self._a_second = {person: Client(port) for person in people}, a_second
        self._luck, self._cpu_seconds = random.Random(1), cpu_seconds

    async def arrive(self, requests: Mapping[int, Sequence[Request]], faults: Sequence[Fault] = ()) -> Outcome:
        """Each sends their requests in turn. The faults are spaced evenly among the arrivals."""
        outcome, people = Outcome(), self._luck.sample(list(requests), len(requests))
        times = sorted(self._luck.uniform(0, len(people) / self._a_second) for _ in people)
        due = {len(people) * place // (len(faults) + 1): fault for place, fault in enumerate(faults, 1)}
        cpu_seconds, received = self._cpu_seconds(), self._received()
        start, outage = perf_counter(), None
        async with asyncio.TaskGroup() as outages:
            async with asyncio.TaskGroup() as students:
                for place, (person, time) in enumerate(zip(people, times, strict=True)):
                    await asyncio.sleep(start + time - perf_counter())
                    if fault := due.get(place):
                        if outage:
                            await outage
                        await asyncio.to_thread(fault.strike)
                        outage = outages.create_task(_mend(fault))
                    students.create_task(self._student(self._clients[person], requests[person], outcome))
            outcome.overrun = perf_counter() - start - times[-1]
        outcome.students, outcome.received = len(people), self._received() - received
        outcome.cpu_seconds = self._cpu_seconds() - cpu_seconds
        return outcome

    def leave(self) -> None:
        for client in self._clients.values():
            client.close()

    def _received(self) -> int:
        return sum(client.received for client in self._clients.values())

    async def _student(self, client: Client, requests: Sequence[Request], outcome: Outcome) -> None:
        for request in requests:
            start = perf_counter()
            for _ in range(_TRIES):
                status, body = await client.send(request)
                if not (cause := _cause_to_try_again(status, body)) or request.dispensable:
                    break
                outcome.retries[cause] += 1
                await asyncio.sleep(RETRY_SECONDS)
            if cause and request.dispensable:
                outcome.shed += 1
                continue
            if status != 200:
                outcome.errors.append(f"{request.path} gave {status}: {body[:300]!r}")
                return
            outcome.waits[request.step].append(perf_counter() - start)
            if not isinstance(request, FormRequest):
                outcome.replies[request.token, request.path] = json.loads(body)["id"]
            elif request.step == OPENING:
                outcome.readers[request.token] = readers_in(body)


async def _mend(fault: Fault) -> None:
    if fault.mend:
        await asyncio.sleep(OUTAGE_SECONDS)
        await asyncio.to_thread(fault.mend)


def _cause_to_try_again(status: int, body: bytes) -> str | None:
    # A proxy answers 502 for a server that has died.
    if status in (NO_REPLY, 502):
        return "no reply"
    if status == 503 and b"server is busy" in body:
        return "the server is busy"
    told = _TRY_AGAIN.search(body) if status == 503 else None
    return told[1].decode() if told else None
