from django.contrib.sessions.backends.db import SessionStore

from ledger.jobs import Queue, job


@job(queue=Queue.MESSAGES)
def forget_expired_sessions() -> None:
    SessionStore.clear_expired()
