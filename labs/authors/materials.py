"""An author's figures and handouts, and a method's file with them inside it."""

import hashlib
import uuid

from django.core.files.base import ContentFile
from django.utils.translation import gettext as _

from calculations.authoring import file
from calculations.authoring.faults import Fault, Unsound
from calculations.authoring.shape import Entry, files_in
from labs.submissions.attachments.file_kinds import Unacceptable, identify
from labs.works.models import Material


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class Shelf:
    """Files that wait until what names them has been accepted."""

    def __init__(self) -> None:
        self._waiting: dict[str, tuple[bytes, bool]] = {}

    def add(self, name: str, data: bytes, *, is_figure: bool) -> Entry:
        """Slow for a figure, which is decoded and reduced. Raises Unacceptable."""
        if is_figure and not Material.objects.filter(pk=_digest(data), is_picture=True).exists():
            try:
                picture = identify(data).picture
            except Unacceptable as error:
                raise Unacceptable(f"{name}: {error}") from error
            if not picture:
                message = _("%(name)s: a figure must be a PNG, JPEG, HEIC or PDF file.")
                raise Unacceptable(message % {"name": name})
            data = picture
        self._waiting[_digest(data)] = data, is_figure
        return {"name": name[-200:], "digest": _digest(data)}

    def store(self) -> None:
        for digest, (data, is_picture) in self._waiting.items():
            if not Material.objects.filter(pk=digest).exists():
                made = Material(digest=digest)
                made.file.save(uuid.uuid4().hex, ContentFile(data), save=False)
                Material.objects.bulk_create([made], ignore_conflicts=True)
            if is_picture:
                Material.objects.filter(pk=digest).update(is_picture=True)


def unpacked(data: bytes) -> tuple[Entry, Shelf]:
    """Raises Unsound."""
    (content, packed), shelf = file.read(data), Shelf()
    for (entry, is_figure), each in zip(files_in(content), packed, strict=True):
        try:
            entry |= shelf.add(entry["name"], each, is_figure=is_figure)
        except Unacceptable as error:
            raise Unsound([Fault("file", "", "", str(error))]) from error
    return content, shelf


def as_file(content: Entry) -> str:
    return file.written(content, lambda digest: Material.objects.get(pk=digest).read())
