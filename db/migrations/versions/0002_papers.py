"""Print runs, exports, and marks from paper."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.add_column("assignments", sa.Column("run_key", sa.Text(), nullable=True))
    op.add_column("assignments", sa.Column("blueprint", sa.Text(), nullable=True))
    op.add_column("assignments", sa.Column("out_of", sa.Double(), nullable=True))
    op.add_column("questions", sa.Column("label", sa.Text(), nullable=True))
    op.add_column("instances", sa.Column("counted", sa.Boolean(), server_default=sa.true(), nullable=False))
    op.create_table(
        "jobs",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("place", WHOLE, nullable=True),
        sa.Column("lease", sa.Text(), nullable=True),
        sa.Column("seen_at", sa.DateTime(), nullable=True),
        sa.Column("tries", WHOLE, nullable=False),
        sa.Column("done", WHOLE, nullable=False),
        sa.Column("stored_bytes", WHOLE, nullable=False),
        sa.Column("error", sa.Text(), nullable=True),
        sa.Column("run_key", sa.Text(), nullable=True),
        sa.Column("task", sa.JSON(), nullable=False),
        sa.Column("result", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_jobs_course_id"),
        sa.PrimaryKeyConstraint("id", name="pk_jobs"),
        sa.UniqueConstraint("place", name="uq_jobs_place"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_jobs_course_id", "jobs", ["course_id"])
    op.create_index("ix_jobs_state", "jobs", ["state"])
    op.create_table(
        "job_pieces",
        sa.Column("job_id", WHOLE, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("number", WHOLE, nullable=False),
        sa.Column("size", WHOLE, nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["job_id"], ["jobs.id"], name="fk_job_pieces_job_id"),
        sa.PrimaryKeyConstraint("job_id", "name", "number", name="pk_job_pieces"),
    )
