"""Learning platforms, and identities apart from enrolments. No existing row changes."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "lti_invitations",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("origins", sa.JSON(), nullable=False),
        sa.Column("expires_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("digest", name="pk_lti_invitations"),
    )
    op.create_table(
        "lti_keys",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("private_pem", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_lti_keys"),
    )
    op.create_table(
        "lti_platforms",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("issuer", sa.Text(), nullable=False),
        sa.Column("client_id", sa.Text(), nullable=False),
        sa.Column("deployments", sa.JSON(), nullable=False),
        sa.Column("origins", sa.JSON(), nullable=False),
        sa.Column("login_url", sa.Text(), nullable=False),
        sa.Column("keys_url", sa.Text(), nullable=False),
        sa.Column("token_url", sa.Text(), nullable=False),
        sa.Column("token_audience", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_lti_platforms"),
        sa.UniqueConstraint("issuer", "client_id", name="uq_lti_platforms_issuer_client_id"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "lti_launches",
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("platform_id", WHOLE, nullable=False),
        sa.Column("nonce", sa.Text(), nullable=True),
        sa.Column("browser", sa.Text(), nullable=False),
        sa.Column("ticket", sa.Text(), nullable=True),
        sa.Column("framed", sa.Boolean(), nullable=False),
        sa.Column("claims", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("expires_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["platform_id"], ["lti_platforms.id"], name="fk_lti_launches_platform_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("state", name="pk_lti_launches"),
        sa.UniqueConstraint("ticket", name="uq_lti_launches_ticket"),
    )
    op.create_index("ix_lti_launches_expires_at", "lti_launches", ["expires_at"])
    op.create_table(
        "identities",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("platform_id", WHOLE, nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("lecturer_id", WHOLE, nullable=True),
        sa.ForeignKeyConstraint(["lecturer_id"], ["people.id"], name="fk_identities_lecturer_id", ondelete="SET NULL"),
        sa.ForeignKeyConstraint(
            ["platform_id"], ["lti_platforms.id"], name="fk_identities_platform_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_identities"),
        sa.UniqueConstraint("platform_id", "subject", name="uq_identities_platform_id_subject"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "lti_contexts",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("platform_id", WHOLE, nullable=False),
        sa.Column("deployment", sa.Text(), nullable=False),
        sa.Column("ref", sa.Text(), nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("destination_id", WHOLE, nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("family", sa.Text(), nullable=False),
        sa.Column("columns_url", sa.Text(), nullable=True),
        sa.Column("roster_url", sa.Text(), nullable=True),
        sa.Column("roster_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_lti_contexts_course_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(
            ["destination_id"], ["destinations.id"], name="fk_lti_contexts_destination_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["platform_id"], ["lti_platforms.id"], name="fk_lti_contexts_platform_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_lti_contexts"),
        sa.UniqueConstraint("course_id", name="uq_lti_contexts_course_id"),
        sa.UniqueConstraint("destination_id", name="uq_lti_contexts_destination_id"),
        sa.UniqueConstraint("platform_id", "deployment", "ref", name="uq_lti_contexts_platform_id_deployment_ref"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "identity_sessions",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("identity_id", WHOLE, nullable=False),
        sa.Column("salt", sa.Text(), nullable=False),
        sa.Column("expires_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["identity_id"], ["identities.id"], name="fk_identity_sessions_identity_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("digest", name="pk_identity_sessions"),
    )
    op.create_index("ix_identity_sessions_expires_at", "identity_sessions", ["expires_at"])
    op.create_index("ix_identity_sessions_identity_id", "identity_sessions", ["identity_id"])
    op.create_table(
        "lti_members",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("context_id", WHOLE, nullable=False),
        sa.Column("identity_id", WHOLE, nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("person_id", WHOLE, nullable=True),
        sa.Column("doubt", sa.Text(), nullable=True),
        sa.Column("active", sa.Boolean(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("email", sa.Text(), nullable=False),
        sa.Column("number", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["context_id"], ["lti_contexts.id"], name="fk_lti_members_context_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["identity_id"], ["identities.id"], name="fk_lti_members_identity_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["person_id"], ["people.id"], name="fk_lti_members_person_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_lti_members"),
        sa.UniqueConstraint("context_id", "identity_id", "role", name="uq_lti_members_context_id_identity_id_role"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_lti_members_identity_id", "lti_members", ["identity_id"])
    op.create_index("ix_lti_members_person_id", "lti_members", ["person_id"])
    op.create_table(
        "lti_placements",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("context_id", WHOLE, nullable=False),
        sa.Column("stands_for", sa.JSON(), nullable=False),
        sa.Column("columns", sa.JSON(), nullable=False),
        sa.Column("searched", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_lti_placements_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["context_id"], ["lti_contexts.id"], name="fk_lti_placements_context_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("assignment_id", name="pk_lti_placements"),
    )
    op.create_index("ix_lti_placements_context_id", "lti_placements", ["context_id"])
