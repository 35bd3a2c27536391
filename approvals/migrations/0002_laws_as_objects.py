from django.db import migrations, models

import approvals.laws


class Migration(migrations.Migration):
    dependencies = [
        ("approvals", "0001_initial"),
    ]

    operations = [
        migrations.AlterField(
            model_name="approval",
            name="band",
            field=models.CharField(blank=True, help_text="The level's name.", max_length=20),
        ),
        migrations.AlterField(
            model_name="approval",
            name="law",
            field=models.CharField(choices=approvals.laws.law_choices, default="R96", max_length=20),
        ),
        migrations.AlterField(
            model_name="communication",
            name="law",
            field=models.CharField(choices=approvals.laws.law_choices, max_length=20),
        ),
    ]
