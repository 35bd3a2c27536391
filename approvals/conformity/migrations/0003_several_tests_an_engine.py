from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("conformity", "0002_why_a_sample_ended"),
        ("testing", "0005_study_reading_note"),
    ]

    operations = [
        migrations.AlterModelOptions(
            name="sampledengine",
            options={"ordering": ["position", "required_test", "created_at"]},
        ),
        migrations.RemoveConstraint(
            model_name="sampledengine",
            name="each_engine_counts_once",
        ),
        migrations.AddField(
            model_name="sampledengine",
            name="required_test",
            field=models.PositiveSmallIntegerField(default=0, help_text="Its place among those the level requires."),
        ),
        migrations.AddConstraint(
            model_name="sampledengine",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_counted", True)),
                fields=("cop_check", "position", "required_test"),
                name="each_test_counts_once",
            ),
        ),
    ]
