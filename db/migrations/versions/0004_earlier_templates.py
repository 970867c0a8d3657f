"""Earlier versions of a course's own templates."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "earlier_templates",
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("template", sa.Text(), nullable=False),
        sa.Column("number", WHOLE, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("replaced_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_earlier_templates_course_id"),
        sa.ForeignKeyConstraint(["digest"], ["template_texts.digest"], name="fk_earlier_templates_digest"),
        sa.PrimaryKeyConstraint("course_id", "template", "number", name="pk_earlier_templates"),
    )
