"""Marking cases are written as tables, one case a line."""


def rows(table: str) -> list[tuple[str, ...]]:
    """Cells are parted by " | ". A row with several cases in its last cell, parted by " ;; ", stands for each."""
    lines = [[cell.strip() for cell in line.split(" | ")] for line in table.strip().splitlines() if line.strip()]
    return [(*shared, case.strip()) for *shared, cases in lines for case in cases.split(" ;; ")]
