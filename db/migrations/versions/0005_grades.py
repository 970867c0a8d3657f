"""A course's categories and letters, and the category of each assignment."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("courses", sa.Column("grading", sa.Text(), server_default="{}", nullable=False))
    op.add_column("assignments", sa.Column("category", sa.Text(), nullable=True))
