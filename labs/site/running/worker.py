"""The task worker: django-tasks-db's, with a pulse, and with care for the work of dead ones."""

import logging
import os
import threading
import time
import uuid
from datetime import timedelta

from django.contrib.sessions.backends.db import SessionStore
from django.db import InterfaceError, OperationalError, close_old_connections, connection
from django.utils import timezone
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult, get_date_max

from labs.lti.grades import resume_deliveries
from labs.site.models import Heartbeat
from labs.submissions.versions.printouts import forget_old

from .serving import SUPERVISED
from .sweeping import sweep

PULSE_SECONDS = 5
GLANCE_SECONDS = 0.2
TRIES = 3  # a task that kills this many workers is given up
KEPT = timedelta(days=7)  # finished tasks

logger = logging.getLogger(__name__)


def is_at_work() -> bool:
    return SUPERVISED in os.environ or Heartbeat.living().exists()


def _has_work() -> bool:
    """The library's own look at the queue costs many times this, and takes SQLite's write lock."""
    when = connection.ops.adapt_datetimefield_value
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT 1 FROM {DBTaskResult._meta.db_table} "
            "WHERE status = 'READY' AND (run_after = %s OR run_after <= %s) LIMIT 1",
            [when(get_date_max()), when(timezone.now())],
        )
        return cursor.fetchone() is not None


def revive_orphans() -> None:
    """Queue again each task whose worker died in the middle of it."""
    running = list(DBTaskResult.objects.running())
    living = set(Heartbeat.living().values_list("worker", flat=True))
    for task in running:
        if task.worker_ids[-1] not in living:
            status = "READY" if len(task.worker_ids) < TRIES else "FAILED"
            same = DBTaskResult.objects.running().filter(pk=task.pk, started_at=task.started_at)
            if same.update(
                status=status, finished_at=None if status == "READY" else timezone.now()
            ):
                logger.warning("Task %s lost its worker, and is now %s.", task.pk, status.lower())


def tidy() -> None:
    old = timezone.now() - KEPT
    DBTaskResult.objects.finished().filter(finished_at__lt=old).delete()
    Heartbeat.objects.filter(seen__lt=old).delete()
    SessionStore.clear_expired()
    forget_old()
    resume_deliveries()
    sweep()


def _tidy_apart() -> None:
    try:
        tidy()
    except Exception as error:
        logger.warning("The daily tidying failed: %s", error)
    finally:
        connection.close()


def _beat(worker: Worker) -> None:
    Heartbeat.objects.update_or_create(worker=worker.worker_id, defaults={"seen": timezone.now()})


def _pulse(worker: Worker) -> None:
    """In a thread of its own, so that a long report is not taken for a death."""
    tidied = None
    while worker.running:
        time.sleep(PULSE_SECONDS)
        try:
            close_old_connections()
            _beat(worker)
            revive_orphans()
            if tidied != (today := timezone.now().date()):
                tidied = today
                # Listing a bucket may take longer than a worker may be silent.
                threading.Thread(target=_tidy_apart, daemon=True).start()
        except Exception as error:
            logger.warning("The worker's pulse was missed: %s", error)


def work() -> None:
    worker = Worker(
        queue_names=["*"],
        excluded_queue_names=[],
        interval=GLANCE_SECONDS,
        batch=True,
        backend_name="default",
        startup_delay=False,
        max_tasks=None,
        worker_id=uuid.uuid4().hex,
    )
    worker.configure_signals()
    threading.Thread(target=_pulse, args=[worker], daemon=True).start()
    while worker.running:
        try:
            _beat(worker)
            while worker.running:
                if _has_work():
                    worker.run()
                time.sleep(GLANCE_SECONDS)
        except (OperationalError, InterfaceError) as error:
            logger.warning("The database is away: %s", error)
            connection.close()
            # Under a new name, a task that was cut short counts as an orphan.
            worker.worker_id = uuid.uuid4().hex
            time.sleep(PULSE_SECONDS)
