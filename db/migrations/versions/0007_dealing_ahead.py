"""Problems that are dealt before their students come."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def _belongs(table: str, column: str, to: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [f"{to}.id"], name=f"fk_{table}_{column}", ondelete="CASCADE")


def upgrade() -> None:
    op.create_table(
        "decks",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("secret", sa.Text(), nullable=False),
        sa.Column("made_at", sa.DateTime(), nullable=False),
        sa.Column("free_at", sa.DateTime(), nullable=False),
        _belongs("decks", "assignment_id", "assignments"),
        sa.PrimaryKeyConstraint("assignment_id", name="pk_decks"),
    )
    op.create_table(
        "ready_problems",
        sa.Column("question_id", WHOLE, nullable=False),
        sa.Column("person_id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("edition", WHOLE, nullable=False),
        sa.Column("style", sa.Text(), nullable=False),
        sa.Column("template", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False),
        sa.Column("unshared", sa.Boolean(), nullable=False),
        sa.Column("record", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=True),
        sa.Column("rendered", sa.LargeBinary(), nullable=True),
        _belongs("ready_problems", "question_id", "questions"),
        _belongs("ready_problems", "person_id", "people"),
        _belongs("ready_problems", "assignment_id", "assignments"),
        sa.PrimaryKeyConstraint("question_id", "person_id", name="pk_ready_problems"),
    )
    op.create_index("ix_ready_problems_assignment_id_person_id", "ready_problems", ["assignment_id", "person_id"])
    op.create_index("ix_ready_problems_fingerprint", "ready_problems", ["fingerprint"])
