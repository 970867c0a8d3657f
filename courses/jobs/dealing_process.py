"""The process that deals hands ahead: an order comes in on one pipe, and the hand goes out on the other.

It never writes to the database: at its low priority it could be starved while holding a lock that students wait for.
"""

import os
import pickle
import sys
import traceback
from functools import cache

from courses.work.ahead import Ready, deal_hand
from db.engine import Database, StoreUnavailableError


def _main() -> None:
    opened = cache(lambda url: Database(url, create=False))
    while True:
        url, order = pickle.load(sys.stdin.buffer)
        reply: list[Ready] | str
        try:
            reply = deal_hand(opened(url), order)
        except StoreUnavailableError:
            return
        except Exception:
            reply = traceback.format_exc()
        pickle.dump(reply, sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    try:
        _main()
    except (EOFError, BrokenPipeError, KeyboardInterrupt):
        # The server has gone. A plain exit would try to flush the pipe.
        os._exit(1)
