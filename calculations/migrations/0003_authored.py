from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("calculations", "0002_edits_and_table_sets"),
    ]

    operations = [
        migrations.CreateModel(
            name="MethodVersion",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("key", models.SlugField()),
                ("number", models.PositiveIntegerField()),
                ("content", models.JSONField()),
                ("extends", models.JSONField(default=list)),
            ],
            options={
                "ordering": ["key", "-number"],
                "constraints": [
                    models.UniqueConstraint(fields=("key", "number"), name="one_method_version")
                ],
            },
        ),
    ]
