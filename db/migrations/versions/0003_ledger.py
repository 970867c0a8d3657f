"""The ledger of decisions, with retakes, excusals, rulings and mark queries; and ids that are never used twice."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    _create_tables()
    _add_columns()
    with op.batch_alter_table("attempts", table_kwargs={"sqlite_autoincrement": True}) as attempts:
        last = _last_attempt_id()
        attempts.add_column(sa.Column("number", WHOLE, server_default="1", nullable=False))
        attempts.add_column(sa.Column("set_aside", sa.Boolean(), server_default=sa.false(), nullable=False))
        attempts.add_column(sa.Column("retake_id", WHOLE, nullable=True))
        attempts.create_foreign_key("fk_attempts_retake_id", "retakes", ["retake_id"], ["id"], ondelete="CASCADE")
        attempts.drop_constraint("uq_attempts_assignment_id_person_id")
        attempts.create_unique_constraint(
            "uq_attempts_assignment_id_person_id_number", ["assignment_id", "person_id", "number"]
        )
    op.create_index("ix_attempts_retake_id", "attempts", ["retake_id"])
    if op.get_bind().dialect.name == "sqlite":
        # Making the table again forgot the ids of deleted attempts.
        op.execute(sa.text("UPDATE sqlite_sequence SET seq = max(seq, :n) WHERE name = 'attempts'").bindparams(n=last))
        for table in ("courses", "people", "credentials", "assignments", "questions", "instances"):
            with op.batch_alter_table(table, recreate="always", table_kwargs={"sqlite_autoincrement": True}):
                pass
    pending = sa.text("regrade_id IS NOT NULL")
    op.create_index(
        "ix_instances_to_regrade", "instances", ["attempt_id"], sqlite_where=pending, postgresql_where=pending
    )


def _last_attempt_id() -> int:
    if op.get_bind().dialect.name != "sqlite":
        return 0
    return op.get_bind().scalar(sa.text("SELECT seq FROM sqlite_sequence WHERE name = 'attempts'")) or 0


def _add_columns() -> None:
    op.add_column("assignments", sa.Column("set_at", sa.DateTime(), nullable=True))
    op.add_column("assignments", sa.Column("draft", sa.Boolean(), server_default=sa.false(), nullable=False))
    op.add_column("assignments", sa.Column("group_dates", sa.Text(), server_default="{}", nullable=False))
    op.add_column("assignments", sa.Column("access_code", sa.Text(), nullable=True))
    op.add_column("assignments", sa.Column("revision", WHOLE, server_default="0", nullable=False))
    op.add_column("assignments", sa.Column("edition", WHOLE, server_default="0", nullable=False))
    op.add_column("questions", sa.Column("ruling", sa.Text(), nullable=True))
    op.add_column("questions", sa.Column("ruled_template", sa.Text(), nullable=True))
    op.add_column("questions", sa.Column("correction", sa.JSON(), nullable=True))
    op.add_column("extensions", sa.Column("extra_tries", WHOLE, server_default="0", nullable=False))
    op.add_column("extensions", sa.Column("until", sa.DateTime(), nullable=True))
    op.add_column("instances", sa.Column("draft_times", sa.JSON(), nullable=True))
    op.add_column("instances", sa.Column("override_is_floor", sa.Boolean(), server_default=sa.false(), nullable=False))
    op.add_column("instances", sa.Column("by_hand", sa.JSON(), nullable=True))
    op.add_column("instances", sa.Column("revision", WHOLE, server_default="0", nullable=False))
    op.add_column("instances", sa.Column("regrade_id", WHOLE, nullable=True))
    op.add_column("mark_changes", sa.Column("decision_id", WHOLE, nullable=True))
    op.create_index("ix_mark_changes_decision_id", "mark_changes", ["decision_id"])
    op.add_column("submissions", sa.Column("saved_at", sa.JSON(), nullable=True))


def _create_tables() -> None:
    op.create_table(
        "decisions",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=True),
        sa.Column("student_id", WHOLE, nullable=True),
        sa.Column("by_id", WHOLE, nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("detail", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_decisions_course_id"),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_decisions_assignment_id", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(["student_id"], ["people.id"], name="fk_decisions_student_id"),
        sa.ForeignKeyConstraint(["by_id"], ["people.id"], name="fk_decisions_by_id"),
        sa.PrimaryKeyConstraint("id", name="pk_decisions"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_decisions_course_id", "decisions", ["course_id"])
    op.create_index("ix_decisions_assignment_id", "decisions", ["assignment_id"])
    op.create_table(
        "retakes",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("due", sa.DateTime(), nullable=False),
        sa.Column("counts", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_retakes_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["student_id"], ["people.id"], name="fk_retakes_student_id"),
        sa.PrimaryKeyConstraint("id", name="pk_retakes"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_retakes_assignment_id_student_id", "retakes", ["assignment_id", "student_id"])
    op.create_table(
        "excusals",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_excusals_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["student_id"], ["people.id"], name="fk_excusals_student_id"),
        sa.PrimaryKeyConstraint("assignment_id", "student_id", name="pk_excusals"),
    )
    op.create_table(
        "mark_queries",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("instance_id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("part", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("asked_at", sa.DateTime(), nullable=False),
        sa.Column("reply", sa.Text(), nullable=True),
        sa.Column("answered_at", sa.DateTime(), nullable=True),
        sa.Column("accepted", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(
            ["instance_id"], ["instances.id"], name="fk_mark_queries_instance_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_mark_queries_course_id"),
        sa.PrimaryKeyConstraint("id", name="pk_mark_queries"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_mark_queries_instance_id", "mark_queries", ["instance_id"])
    op.create_index("ix_mark_queries_course_id", "mark_queries", ["course_id"])
