"""Clears what a SQLite file still holds of rows that were deleted."""

from db.engine import Database, StoreUnavailableError


def wipe_free_space(database: Database) -> bool:
    """Rewrites the file and empties its journal, while other writers wait. Returns whether both could be done.

    Overwriting rows as they are deleted would not do: each earlier update may have left a copy in a free page.
    """
    try:
        with database.connect() as connection:
            connection.exec_driver_sql("VACUUM")
            busy = connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").scalar()
    except StoreUnavailableError:
        return False
    return not busy
