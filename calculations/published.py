"""The methods that instructors have published, in the database."""

import hashlib
import json
from functools import lru_cache

from .authoring.building import method_from
from .authoring.courses import only_adds
from .authoring.shape import Entry
from .engine.method.declaration import Method, Version
from .models import MethodVersion

TRIAL = "trial--"  # begins the key of a draft that its author is trying


def find(key: str, version: str = "") -> Method | None:
    """The newest is asked for each time, so every process sees a new one at once."""
    digest = version or MethodVersion.objects.filter(key=key).values_list("pk", flat=True).first()
    return _built(digest) if digest else None


@lru_cache(maxsize=128)
def _built(digest: str) -> Method:
    row = MethodVersion.objects.get(pk=digest)
    return method_from(row.content, Version(digest, row.number, frozenset(row.extends)))


def published_keys() -> list[str]:
    rows = MethodVersion.objects.exclude(key__startswith=TRIAL).order_by("key")
    return list(rows.values_list("key", flat=True).distinct())


def keep(content: Entry) -> None:
    """Store a proved method as the newest version, unless that is the same."""
    earlier = list(MethodVersion.objects.filter(key=content["key"]))
    if earlier and earlier[0].content == content:
        return
    number = earlier[0].number + 1 if earlier else 1
    extends = [row.digest for row in earlier if only_adds(row.content, content)]
    digest = hashlib.sha256(json.dumps([number, content, extends], sort_keys=True).encode())
    MethodVersion.objects.create(
        digest=digest.hexdigest(),
        key=content["key"],
        number=number,
        content=content,
        extends=extends,
    )
