"""The outbox, which tells other systems about marks."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    for table in ("attempts", "instances"):
        op.add_column(table, sa.Column("unswept", sa.Boolean(), server_default=sa.false(), nullable=False))
        op.create_index(
            f"ix_{table}_unswept",
            table,
            ["id"],
            sqlite_where=sa.text("unswept = 1"),
            postgresql_where=sa.text("unswept"),
        )
    op.create_table(
        "destinations",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("failures", WHOLE, nullable=False),
        sa.Column("lease", sa.Text(), nullable=True),
        sa.Column("free_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_destinations_course_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_destinations"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_destinations_course_id", "destinations", ["course_id"])
    op.create_table(
        "watched_courses",
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("sequence", WHOLE, nullable=False),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_watched_courses_course_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("course_id", name="pk_watched_courses"),
    )
    op.create_table(
        "deliveries",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("destination_id", WHOLE, nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=True),
        sa.Column("student_id", WHOLE, nullable=True),
        sa.Column("body", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("version", WHOLE, nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("queued_at", sa.DateTime(), nullable=False),
        sa.Column("due_at", sa.DateTime(), nullable=True),
        sa.Column("tries", WHOLE, nullable=False),
        sa.Column("tried_at", sa.DateTime(), nullable=True),
        sa.Column("error", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_deliveries_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["destination_id"], ["destinations.id"], name="fk_deliveries_destination_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["student_id"], ["people.id"], name="fk_deliveries_student_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_deliveries"),
        sa.UniqueConstraint("destination_id", "key", name="uq_deliveries_destination_id_key"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_deliveries_assignment_id", "deliveries", ["assignment_id"])
    op.create_index("ix_deliveries_due_at", "deliveries", ["due_at"])
    op.create_index("ix_deliveries_student_id", "deliveries", ["student_id"])
    op.create_table(
        "watched_assignments",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("decisions", WHOLE, nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_watched_assignments_assignment_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("assignment_id", name="pk_watched_assignments"),
    )
    op.create_table(
        "tracked_marks",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("score", sa.Double(), nullable=True),
        sa.Column("released", sa.Double(), nullable=True),
        sa.Column("out_of", sa.Double(), nullable=False),
        sa.Column("excused", sa.Boolean(), nullable=False),
        sa.Column("attempt_id", WHOLE, nullable=True),
        sa.Column("handed_in_id", WHOLE, nullable=True),
        sa.Column("sequence", WHOLE, nullable=False),
        sa.Column("changed_at", sa.DateTime(), nullable=True),
        sa.Column("look_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_tracked_marks_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["attempt_id"], ["attempts.id"], name="fk_tracked_marks_attempt_id", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_tracked_marks_course_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(
            ["handed_in_id"], ["attempts.id"], name="fk_tracked_marks_handed_in_id", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(["student_id"], ["people.id"], name="fk_tracked_marks_student_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assignment_id", "student_id", name="pk_tracked_marks"),
    )
    op.create_index("ix_tracked_marks_course_id_sequence", "tracked_marks", ["course_id", "sequence"])
    op.create_index("ix_tracked_marks_look_at", "tracked_marks", ["look_at"])
