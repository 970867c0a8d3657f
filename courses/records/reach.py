"""Finds every row that belongs to a course or a person, by following the tables' foreign keys.

So a table that is added later is exported and erased with the rest, and nobody has to list it.
"""

from sqlalchemy import ColumnElement, Table, or_, select, tuple_

from db.models import Base


def rows_under(model: type[Base], row_id: int) -> dict[Table, ColumnElement[bool]]:
    """For each table, what is true of the rows that lead to this one. A table comes before those that refer to it."""
    root = Base.metadata.tables[model.__tablename__]
    found: dict[Table, ColumnElement[bool]] = {root: root.c.id == row_id}
    for table in Base.metadata.sorted_tables:
        ways = []
        for key in table.foreign_key_constraints:
            # A row that is meant to outlive what it refers to does not belong to it.
            if key.referred_table in found and key.ondelete != "SET NULL":
                parents = select(*(each.column for each in key.elements)).where(found[key.referred_table])
                own = [each.parent for each in key.elements]
                ways.append((own[0] if len(own) == 1 else tuple_(*own)).in_(parents.correlate(None)))
        if ways and table is not root:
            found[table] = or_(*ways)
    return found
