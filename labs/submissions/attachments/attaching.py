"""Adding a student's files to a draft, and taking them off."""

import logging
import unicodedata
from collections.abc import Callable
from functools import partial
from pathlib import PurePosixPath
from uuid import UUID

from django.core.files.base import ContentFile, File
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils.translation import gettext as _

from labs.people.models import Student
from labs.reports.pictures.sheets import FILE_SHEETS
from labs.submissions.models import Attachment
from labs.submissions.worksheet.drafts import Draft
from labs.submissions.worksheet.saving import Locked, begin, editing, touch
from labs.works.models import AssignedLab

from .file_kinds import EXTENSIONS, PDF, Content, Unacceptable, identify
from .uploads import COUNT_LIMIT, FILE_LIMIT, JPEG_LIMIT, MEGABYTE, size_limit

logger = logging.getLogger(__name__)


def too_large() -> str:
    usual = _("A file may be at most %(limit)s MB.") % {"limit": FILE_LIMIT // MEGABYTE}
    return usual + " " + _("A JPEG photo may be %(limit)s MB.") % {"limit": JPEG_LIMIT // MEGABYTE}


def too_many() -> str:
    return _("A work may have at most %(limit)s files.") % {"limit": COUNT_LIMIT}


def no_room() -> str:
    return _("The server could not store the file. Tell your instructor and try later.")


def unprintable() -> str:
    return _("This PDF cannot be printed: it has a password, is damaged or is too complex.")


def _caveat(content: Content) -> str:
    if content.media_type == PDF and not content.picture:
        return unprintable() + " " + _("The report will only name it.")
    if content.pages > FILE_SHEETS:
        message = _("The report will print only its first %(limit)s pages.")
        return message % {"limit": FILE_SHEETS}
    return ""


def _stored_name(uploaded: str, media_type: str) -> str:
    """The student's own name for it, ending in what the file really is."""
    printable = "".join(c for c in unicodedata.normalize("NFC", uploaded) if c.isprintable())
    name = PurePosixPath(printable.replace("\\", "/")).name.strip(" .") or "file"
    suffix = PurePosixPath(name).suffix
    if suffix.lower() in EXTENSIONS[media_type]:
        return name.removesuffix(suffix)[:180] + suffix
    return name[:180] + EXTENSIONS[media_type][0]


def attach(
    student: Student,
    assigned: AssignedLab,
    name: str,
    data: "bytes | File[bytes]",
    place: str = "",
    warn: Callable[[str], None] | None = None,
) -> Attachment:
    """Raises Unacceptable or Locked, and then leaves nothing behind.

    ``place`` names one of the lab's drawings. The picture replaces the one that is there.
    ``warn`` is told if the report will not show a PDF whole.
    """
    file = data if isinstance(data, File) else ContentFile(data)
    file.seek(0)
    if file.size > size_limit(file.read(16)):
        raise Unacceptable(too_large())
    assert file.file is not None
    content = identify(file.file)
    if place and not content.picture and not _takes_any_file(student, assigned, place):
        if content.media_type == PDF:
            raise Unacceptable(unprintable())
        raise Unacceptable(_("A drawing must be a PNG, JPEG, HEIC or PDF file."))
    attachment = Attachment(
        name=_stored_name(name, content.media_type), media_type=content.media_type, size=file.size
    )
    try:
        # The files come first: a row must never name one that is not whole.
        _write(attachment, file, content.picture)
        with editing(student, assigned) as draft:
            # On a page that is out of date it is still kept, as an ordinary attachment.
            attachment.place = place if place in draft.drawings else ""
            replaced = draft.drawn(attachment.place)
            if not replaced and len(draft.attachments) >= COUNT_LIMIT:
                raise Unacceptable(too_many())
            if replaced:
                _take_off(replaced)
            begin(draft)
            touch(draft.work)
            attachment.work = draft.work
            attachment.save(force_insert=True)
    except (Unacceptable, Locked):
        # After any other failure the row may have been committed, and then it needs its files.
        _erase(attachment.stored_names)
        raise
    if warn and (caveat := _caveat(content)):
        warn(caveat)
    return attachment


def _takes_any_file(student: Student, assigned: AssignedLab, place: str) -> bool:
    asked = Draft(student, assigned).drawings.get(place)
    return bool(asked and asked.required)


def _write(attachment: Attachment, file: "File[bytes]", picture: bytes | None) -> None:
    try:
        # As a bare File it is copied: the storage would move an upload away from its request.
        attachment.file.save("upload", File(file.file), save=False)
        if picture:
            attachment.picture.save("upload", ContentFile(picture), save=False)
    except Exception as error:  # each storage has errors of its own
        logger.error("An attachment could not be stored: %s", error)
        raise Unacceptable(no_room()) from error


def _erase(names: list[str]) -> None:
    for name in names:
        try:
            default_storage.delete(name)
        except Exception as error:
            logger.warning("%s could not be deleted: %s", name, error)


def detach(student: Student, assigned: AssignedLab, attachment_id: UUID | str) -> None:
    with editing(student, assigned) as draft:
        for attachment in draft.attachments:
            if str(attachment.pk) == str(attachment_id):
                touch(draft.work)
                _take_off(attachment)


def _take_off(attachment: Attachment) -> None:
    if attachment.versions.exists():
        attachment.removed = True
        attachment.save(update_fields=["removed"])
    else:
        transaction.on_commit(partial(_erase, attachment.stored_names))
        attachment.delete()
