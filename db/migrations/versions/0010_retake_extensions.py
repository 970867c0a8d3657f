"""An extension belongs to one sitting: the class's, or a retake."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.add_column("extensions", sa.Column("retake_id", WHOLE, server_default="0", nullable=False))
    with op.batch_alter_table("extensions") as extensions:
        extensions.drop_constraint("pk_extensions", type_="primary")
        extensions.create_primary_key("pk_extensions", ["assignment_id", "student_id", "retake_id"])
