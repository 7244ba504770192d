from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("variants", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="studentvariant",
            name="version",
            field=models.CharField(blank=True, editable=False, max_length=64),
        ),
    ]
