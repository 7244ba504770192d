import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import labs.lti.addresses


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("people", "0003_years_and_lines"),
        ("works", "0006_authored"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Invitation",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("origin", models.CharField(max_length=255)),
                ("expires", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="ToolKey",
            fields=[
                ("number", models.PositiveIntegerField(primary_key=True, serialize=False)),
                ("pem", models.TextField()),
            ],
            options={
                "ordering": ["-number"],
            },
        ),
        migrations.CreateModel(
            name="Context",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("deployment", models.CharField(max_length=255)),
                ("key", models.CharField(max_length=255)),
                ("title", models.CharField(blank=True, max_length=255)),
                ("roster_url", models.TextField(blank=True)),
                ("columns_url", models.TextField(blank=True)),
                ("scopes", models.JSONField(default=list)),
                (
                    "group",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="lti_contexts",
                        to="people.group",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Activity",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=255)),
                ("title", models.CharField(blank=True, max_length=255)),
                ("column_url", models.TextField(blank=True)),
                (
                    "course",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="works.course",
                    ),
                ),
                (
                    "lab",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="works.lab",
                    ),
                ),
                (
                    "context",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="activities",
                        to="lti.context",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Person",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("issuer", models.CharField(max_length=255)),
                ("subject", models.CharField(max_length=255)),
                ("last_name", models.CharField(blank=True, max_length=150)),
                ("first_name", models.CharField(blank=True, max_length=150)),
                ("middle_name", models.CharField(blank=True, max_length=150)),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="lti_people",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Member",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("teaches", models.BooleanField(default=False)),
                ("promoted", models.BooleanField(default=False)),
                ("listed", models.BooleanField(null=True)),
                (
                    "context",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="members",
                        to="lti.context",
                    ),
                ),
                (
                    "person",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="memberships",
                        to="lti.person",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Delivery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("score", models.JSONField(null=True)),
                ("delivered", models.BooleanField(default=False)),
                ("stamp", models.DateTimeField(null=True)),
                ("failures", models.PositiveSmallIntegerField(default=0)),
                ("due", models.DateTimeField(null=True)),
                (
                    "trouble",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("unlinked", "The student is not linked to anybody in Moodle yet."),
                            ("no_column", "Moodle takes no grades for this activity."),
                            ("off", "The platform is switched off."),
                            ("foreign", "Moodle named an address that is not its own."),
                            ("unreachable", "Moodle did not answer."),
                            ("unreadable", "Moodle’s answer could not be read."),
                            ("refused", "Moodle refused the request."),
                        ],
                        max_length=20,
                    ),
                ),
                ("detail", models.CharField(blank=True, max_length=200)),
                (
                    "activity",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="deliveries",
                        to="lti.activity",
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="people.student",
                    ),
                ),
                (
                    "former",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="lti.person",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Platform",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "issuer",
                    models.CharField(
                        max_length=255,
                        validators=[labs.lti.addresses.validate_address],
                        verbose_name="Platform ID",
                    ),
                ),
                ("client_id", models.CharField(max_length=255, verbose_name="Client ID")),
                (
                    "deployments",
                    models.TextField(
                        help_text="If there are several, one on a line.",
                        verbose_name="Deployment ID",
                    ),
                ),
                (
                    "jwks_url",
                    models.CharField(
                        max_length=2000,
                        validators=[labs.lti.addresses.validate_address],
                        verbose_name="Public keyset URL",
                    ),
                ),
                (
                    "token_url",
                    models.CharField(
                        max_length=2000,
                        validators=[labs.lti.addresses.validate_address],
                        verbose_name="Access token URL",
                    ),
                ),
                (
                    "auth_url",
                    models.CharField(
                        max_length=2000,
                        validators=[labs.lti.addresses.validate_address],
                        verbose_name="Authentication request URL",
                    ),
                ),
                ("active", models.BooleanField(default=True, verbose_name="switched on")),
                (
                    "admits_instructors",
                    models.BooleanField(
                        default=True,
                        help_text="Otherwise each links an instructor’s account that you have made.",
                        verbose_name="its teachers may make themselves an account",
                    ),
                ),
                ("keys", models.JSONField(default=list, editable=False)),
                ("keys_fetched", models.DateTimeField(editable=False, null=True)),
                ("keys_missed", models.DateTimeField(editable=False, null=True)),
            ],
            options={
                "verbose_name": "platform",
                "verbose_name_plural": "platforms",
                "ordering": ["pk"],
                "constraints": [
                    models.UniqueConstraint(fields=("issuer", "client_id"), name="one_platform")
                ],
            },
        ),
        migrations.CreateModel(
            name="Handshake",
            fields=[
                ("state", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("nonce", models.CharField(max_length=64)),
                ("created", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
                (
                    "platform",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="lti.platform",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="context",
            name="platform",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="contexts",
                to="lti.platform",
            ),
        ),
        migrations.AddConstraint(
            model_name="activity",
            constraint=models.UniqueConstraint(fields=("context", "key"), name="one_activity"),
        ),
        migrations.AddConstraint(
            model_name="person",
            constraint=models.UniqueConstraint(fields=("issuer", "subject"), name="one_person"),
        ),
        migrations.AddConstraint(
            model_name="person",
            constraint=models.UniqueConstraint(
                fields=("issuer", "user"), name="one_person_an_account"
            ),
        ),
        migrations.AddConstraint(
            model_name="member",
            constraint=models.UniqueConstraint(fields=("context", "person"), name="one_member"),
        ),
        migrations.AddConstraint(
            model_name="delivery",
            constraint=models.UniqueConstraint(fields=("activity", "student"), name="one_delivery"),
        ),
        migrations.AddConstraint(
            model_name="context",
            constraint=models.UniqueConstraint(
                fields=("platform", "deployment", "key"), name="one_context"
            ),
        ),
    ]
