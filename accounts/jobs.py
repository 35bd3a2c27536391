"""This app's jobs. Those that send messages are declared beside what they send."""

from datetime import timedelta

from django.core.management import call_command

from ledger.jobs import periodic


@periodic(every=timedelta(days=1))
def forget_ended_sessions() -> None:
    call_command("clearsessions")
