"""Fuzzes the readers of quantities, formulas and working. It needs atheris, which is not a dependency of the project.

python -m tests.grader.fuzz_parsers -max_total_time=600 -timeout=2 -max_len=300 [CORPUS_FOLDER]
"""

import sys

import atheris

with atheris.instrument_imports(include=["grader"]):
    from tests.grader.invariants import PIECES, check_expression, check_quantity, check_working


def try_input(data: bytes) -> None:
    """The first byte picks the reader and the part. With its top bit set, each other byte is a piece of grammar."""
    if not data:
        return
    variant, rest = data[0], data[1:]
    text = "".join(PIECES[byte % len(PIECES)] for byte in rest) if variant & 128 else rest.decode(errors="replace")
    if variant & 96 == 96:
        check_working(text, variant)
    elif variant & 64:
        check_expression(text)
    else:
        check_quantity(text, variant & 63)


if __name__ == "__main__":
    atheris.Setup(sys.argv, try_input)
    atheris.Fuzz()
