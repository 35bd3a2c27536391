from datetime import timedelta

from django.contrib.sessions.backends.db import SessionStore

from ledger.jobs import periodic


@periodic(every=timedelta(days=1))
def forget_expired_sessions() -> None:
    SessionStore.clear_expired()
