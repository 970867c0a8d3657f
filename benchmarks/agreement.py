"""What the cross-checks print."""

from collections.abc import Callable, Iterable


def disagrees(errors: Callable[[int], Iterable[tuple[str, float]]], count: int, what: str, limit: float) -> bool:
    """Prints each key of so many problems whose error is not under the limit, then the totals. True if there is one."""
    found = dict(pair for index in range(count) for pair in errors(index))
    wrong = [key for key, error in found.items() if not error < limit]
    for key in wrong:
        print(f"{key} differs by {found[key]:.2g}")
    totals = f"{count:,} {what}, {len(found):,} keys, {len(wrong)} disagree"
    print(f"{totals}; greatest difference {max(found.values()):.1e}")
    return bool(wrong)
