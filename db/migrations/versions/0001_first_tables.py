"""The first tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "courses",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("timezone", sa.Text(), nullable=False),
        sa.Column("policy", sa.JSON(), nullable=False),
        sa.Column("practice", sa.Boolean(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_courses"),
    )
    op.create_table(
        "sign_in_tries",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("account", sa.Text(), nullable=False),
        sa.Column("address", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_sign_in_tries"),
    )
    op.create_index("ix_sign_in_tries_account", "sign_in_tries", ["account"])
    op.create_index("ix_sign_in_tries_at", "sign_in_tries", ["at"])
    op.create_table(
        "template_texts",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("digest", name="pk_template_texts"),
    )
    op.create_table(
        "assignments",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("rules", sa.Text(), nullable=False),
        sa.Column("listed", sa.Boolean(), nullable=False),
        sa.Column("released_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_assignments_course_id"),
        sa.PrimaryKeyConstraint("id", name="pk_assignments"),
    )
    op.create_index("ix_assignments_course_id", "assignments", ["course_id"])
    op.create_table(
        "own_templates",
        sa.Column("course_id", WHOLE, nullable=False),
        sa.Column("template", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_own_templates_course_id"),
        sa.ForeignKeyConstraint(["digest"], ["template_texts.digest"], name="fk_own_templates_digest"),
        sa.PrimaryKeyConstraint("course_id", "template", name="pk_own_templates"),
    )
    op.create_table(
        "people",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("course_id", WHOLE, nullable=True),
        sa.Column("ref", sa.Text(), nullable=True),
        sa.Column("details", sa.JSON(), nullable=False),
        sa.Column("login", sa.Text(), nullable=True),
        sa.Column("password_hash", sa.Text(), nullable=True),
        sa.Column("active", sa.Boolean(), nullable=False),
        sa.Column("extra_time", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_people_course_id"),
        sa.PrimaryKeyConstraint("id", name="pk_people"),
        sa.UniqueConstraint("course_id", "role", "ref", name="uq_people_course_id_role_ref"),
        sa.UniqueConstraint("login", name="uq_people_login"),
    )
    op.create_table(
        "attempts",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("person_id", WHOLE, nullable=False),
        sa.Column("trial", sa.Boolean(), nullable=False),
        sa.Column("started_at", sa.DateTime(), nullable=False),
        sa.Column("finished_at", sa.DateTime(), nullable=True),
        sa.Column("keys_seen", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_attempts_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["person_id"], ["people.id"], name="fk_attempts_person_id"),
        sa.PrimaryKeyConstraint("id", name="pk_attempts"),
        sa.UniqueConstraint("assignment_id", "person_id", name="uq_attempts_assignment_id_person_id"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_attempts_person_id", "attempts", ["person_id"])
    op.create_table(
        "credentials",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("person_id", WHOLE, nullable=False),
        sa.Column("parent_id", WHOLE, nullable=True),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("expires_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["parent_id"], ["credentials.id"], name="fk_credentials_parent_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["person_id"], ["people.id"], name="fk_credentials_person_id"),
        sa.PrimaryKeyConstraint("id", name="pk_credentials"),
        sa.UniqueConstraint("digest", name="uq_credentials_digest"),
    )
    op.create_index("ix_credentials_parent_id", "credentials", ["parent_id"])
    op.create_index("ix_credentials_person_id", "credentials", ["person_id"])
    op.create_table(
        "extensions",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("due", sa.DateTime(), nullable=True),
        sa.Column("extra_minutes", WHOLE, nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_extensions_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["student_id"], ["people.id"], name="fk_extensions_student_id"),
        sa.PrimaryKeyConstraint("assignment_id", "student_id", name="pk_extensions"),
    )
    op.create_table(
        "questions",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("number", WHOLE, nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("templates", sa.JSON(), nullable=False),
        sa.Column("setting", sa.JSON(), nullable=False),
        sa.Column("marks", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_questions_assignment_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_questions"),
        sa.UniqueConstraint("assignment_id", "number", name="uq_questions_assignment_id_number"),
    )
    op.create_table(
        "teaching",
        sa.Column("lecturer_id", WHOLE, nullable=False),
        sa.Column("course_id", WHOLE, nullable=False),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"], name="fk_teaching_course_id"),
        sa.ForeignKeyConstraint(["lecturer_id"], ["people.id"], name="fk_teaching_lecturer_id"),
        sa.PrimaryKeyConstraint("lecturer_id", "course_id", name="pk_teaching"),
    )
    op.create_table(
        "instances",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("attempt_id", WHOLE, nullable=False),
        sa.Column("question_id", WHOLE, nullable=True),
        sa.Column("position", WHOLE, nullable=False),
        sa.Column("template", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("record", sa.Text(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False),
        sa.Column("assessed", sa.Boolean(), nullable=False),
        sa.Column("standing", sa.JSON(), nullable=False),
        sa.Column("submitted", WHOLE, nullable=False),
        sa.Column("last_answers", sa.JSON(), nullable=True),
        sa.Column("draft", sa.JSON(), nullable=True),
        sa.Column("hints_taken", WHOLE, nullable=False),
        sa.Column("revealed", sa.Boolean(), nullable=False),
        sa.Column("floor", sa.Double(), nullable=False),
        sa.Column("override", sa.Double(), nullable=True),
        sa.Column("score", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(["attempt_id"], ["attempts.id"], name="fk_instances_attempt_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["digest"], ["template_texts.digest"], name="fk_instances_digest"),
        sa.ForeignKeyConstraint(["question_id"], ["questions.id"], name="fk_instances_question_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_instances"),
        sa.UniqueConstraint("attempt_id", "position", name="uq_instances_attempt_id_position"),
    )
    op.create_index(
        "ix_instances_drafted",
        "instances",
        ["attempt_id"],
        sqlite_where=sa.text("draft IS NOT NULL"),
        postgresql_where=sa.text("draft IS NOT NULL"),
    )
    op.create_index("ix_instances_fingerprint", "instances", ["fingerprint"])
    op.create_index("ix_instances_question_id_id", "instances", ["question_id", "id"])
    op.create_table(
        "mark_changes",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("instance_id", WHOLE, nullable=False),
        sa.Column("by_id", WHOLE, nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("before", sa.Double(), nullable=False),
        sa.Column("after", sa.Double(), nullable=False),
        sa.Column("replaced", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(["by_id"], ["people.id"], name="fk_mark_changes_by_id"),
        sa.ForeignKeyConstraint(
            ["instance_id"], ["instances.id"], name="fk_mark_changes_instance_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_mark_changes"),
    )
    op.create_index("ix_mark_changes_instance_id", "mark_changes", ["instance_id"])
    op.create_table(
        "submissions",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("instance_id", WHOLE, nullable=False),
        sa.Column("number", WHOLE, nullable=False),
        sa.Column("request_key", sa.Text(), nullable=True),
        sa.Column("answers", sa.JSON(), nullable=False),
        sa.Column("marked", sa.JSON(), nullable=False),
        sa.Column("submitted_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["instance_id"], ["instances.id"], name="fk_submissions_instance_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_submissions"),
        sa.UniqueConstraint("instance_id", "number", name="uq_submissions_instance_id_number"),
        sa.UniqueConstraint("instance_id", "request_key", name="uq_submissions_instance_id_request_key"),
    )
