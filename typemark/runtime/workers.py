"""Celery workers and the scheduler as threads of the web server's process."""

import threading

from django.conf import settings

from ledger.jobs import Queue
from ledger.jobs.sweeping import recover_embedded_queue, sweep_until
from typemark.celery import app
from typemark.stack import with_stack_room


def start_in_background() -> None:
    if settings.EMBEDDED_QUEUE:
        recover_embedded_queue()
    # A worker each, so that neither a long document nor someone's slow mail server holds up a calculation.
    for queue in Queue:
        started = threading.Event()
        threading.Thread(target=_work, args=[queue, started], name=f"worker-{queue}", daemon=True).start()
        started.wait(5)
    threading.Thread(target=sweep_until, args=[threading.Event()], name="scheduler", daemon=True).start()


def _work(queue: Queue, started: threading.Event) -> None:
    # An application each, because Celery keeps the choice of queues there.
    own = type(app)(app.main, set_as_current=False)
    own.config_from_object("django.conf:settings", namespace="CELERY")
    worker = own.WorkController(
        pool_cls="solo",
        queues=[queue.value],
        hostname=f"{queue}@typemark",
        use_eventloop=False,
        without_heartbeat=True,
        without_mingle=True,
        without_gossip=True,
        ready_callback=lambda _: started.set(),
    )
    with_stack_room(worker.start)
