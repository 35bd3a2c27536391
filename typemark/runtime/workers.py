"""Celery workers and the scheduler as threads of the web server's process."""

import threading

from django.conf import settings

from ledger.jobs import Queue
from ledger.jobs.sweeping import recover_embedded_queue, sweep_until
from typemark.celery import app

# Mail and webhooks wait on other people's servers, and must not hold up a calculation.
_LANES = ([Queue.CALCULATIONS, Queue.DOCUMENTS], [Queue.MESSAGES])


def start_in_background() -> None:
    if settings.EMBEDDED_QUEUE:
        recover_embedded_queue()
    for lane in _LANES:
        started = threading.Event()
        threading.Thread(target=_work, args=[lane, started], name=f"worker-{lane[0]}", daemon=True).start()
        started.wait(5)
    threading.Thread(target=sweep_until, args=[threading.Event()], name="scheduler", daemon=True).start()


def _work(queues: list[Queue], started: threading.Event) -> None:
    # An application each, because Celery keeps the choice of queues there.
    own = type(app)(app.main, set_as_current=False)
    own.config_from_object("django.conf:settings", namespace="CELERY")
    worker = own.WorkController(
        pool_cls="solo",
        queues=[queue.value for queue in queues],
        hostname=f"{queues[0]}@typemark",
        use_eventloop=False,
        without_heartbeat=True,
        without_mingle=True,
        without_gossip=True,
        ready_callback=lambda _: started.set(),
    )
    worker.start()
