from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("works", "0005_years_and_instructors"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Material",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("file", models.FileField(upload_to="materials/")),
                ("is_picture", models.BooleanField(default=False)),
            ],
        ),
        migrations.AddField(
            model_name="course",
            name="authored",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="course",
            name="authors",
            field=models.ManyToManyField(
                editable=False, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="course",
            name="title_page",
            field=models.JSONField(default=dict, editable=False),
        ),
        migrations.AlterField(
            model_name="course",
            name="language",
            field=models.CharField(
                choices=[("ru", "Русский"), ("uk", "Українська"), ("en", "English")],
                max_length=2,
                verbose_name="language of the manual",
            ),
        ),
    ]
