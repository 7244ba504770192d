"""A table as lines of JSON, and back."""

import json
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader

# Worthless after a restore: logins, failed logins, pulses, the last backup's time, and printouts
# and tasks, since a report that is missing is printed when it is downloaded.
_PASSING: tuple[str, ...] = ("sessions.", "axes.", "site.heartbeat", "django_tasks_")
_PASSING += ("submissions.printout", "site.backup", "lti.handshake", "lti.invitation")
BATCH = 200

Model = Any  # a historical model


def models_at(migrations: Iterable[tuple[str, str]]) -> dict[str, Model]:
    state = MigrationLoader(None).project_state(list(migrations))
    found = {m._meta.label_lower: m for m in state.apps.get_models(include_auto_created=True)}
    return {label: model for label, model in found.items() if not label.startswith(_PASSING)}


def _plain(value: object) -> str:
    # Django's own encoder would cut the microseconds, and grades are ordered by them.
    return value.isoformat() if isinstance(value, datetime) else str(value)


def dump(model: Model, files: set[str]) -> Iterator[bytes]:
    """Adds the names of the rows' files to ``files``."""
    fields = model._meta.local_concrete_fields
    columns = [field.attname for field in fields]
    named = [place for place, field in enumerate(fields) if isinstance(field, models.FileField)]
    yield json.dumps(columns).encode() + b"\n"
    for row in model._base_manager.order_by("pk").values_list(*columns).iterator(BATCH):
        files.update(row[place] for place in named if row[place])
        yield json.dumps(row, ensure_ascii=False, default=_plain).encode() + b"\n"


def load(model: Model, lines: Iterator[bytes]) -> None:
    fields = [model._meta.get_field(column) for column in json.loads(next(lines))]
    for field in fields:
        field.auto_now = field.auto_now_add = False
    while batch := list(islice(lines, BATCH)):
        rows = (zip(fields, json.loads(line), strict=True) for line in batch)
        model._base_manager.using(connection.alias).bulk_create(
            model(**{field.attname: field.to_python(value) for field, value in row}) for row in rows
        )
