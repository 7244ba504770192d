"""Proving a manuscript, trying it, and publishing it."""

import copy
import re

from django.db import transaction
from django.utils.translation import gettext as _

from calculations.authoring.building import build
from calculations.authoring.courses import ADAPTED_KEY_LIMIT
from calculations.authoring.faults import Fault, Unsound
from calculations.authoring.proving import prove
from calculations.authoring.shape import Entry, free_key
from calculations.authoring.variants import generated
from calculations.methods import all_methods
from calculations.models import MethodVersion
from calculations.published import TRIAL
from calculations.store import load_tables
from labs.people.models import User
from labs.submissions import trials
from labs.works.models import Course

from .courses import install, methods_of
from .materials import unpacked
from .models import Manuscript, Release


def proved(content: Entry) -> Entry:
    """The content with its variants made, if it asks for that. Slow. Raises Unsound."""
    content, faults = copy.deepcopy(content), []
    if isinstance(count := content.get("variants"), int) and "adapts" not in content:
        built = build(methods_of(content)[0])
        if built.faults:
            raise Unsound(built.faults)
        content["variants"] = generated(built.method, load_tables(built.method), count)
    for entry in methods_of(content):
        built = build(entry)
        faults += built.faults or prove(built.method, load_tables(built.method))
    if faults:
        raise Unsound(faults)
    return content


def doubts_in(content: Entry) -> list[Fault]:
    return [doubt for entry in methods_of(content) for doubt in build(entry).doubts]


def _fits(key: str, content: Entry) -> bool:
    return "--" not in key and len(key) <= (ADAPTED_KEY_LIMIT if "adapts" in content else 50)


def _new_key(content: Entry) -> str:
    """The one that it asks for, or one like it if that is taken."""
    taken = {*all_methods(), *Course.objects.values_list("slug", flat=True)}
    wanted = str(content.get("key", ""))
    if wanted and _fits(wanted, content) and wanted not in taken:
        return wanted
    return free_key(re.sub("-+", "-", (wanted[:20] or "course") + "-"), taken)


def _release(manuscript: Manuscript, content: Entry) -> Release:
    """In a transaction, with the manuscript locked."""
    content = content | {"key": manuscript.key}
    if (latest := manuscript.latest) and latest.content.get("adapts") != content.get("adapts"):
        message = _("A new version cannot turn a course into another one. Start a new draft.")
        raise Unsound([Fault("file", "", "adapts", message)])
    if latest and latest.content == content:
        return latest
    install(content)
    open_to_its_authors(manuscript)
    return manuscript.releases.create(number=latest.number + 1 if latest else 1, content=content)


def open_to_its_authors(manuscript: Manuscript) -> None:
    if manuscript.owner and (course := Course.objects.filter(slug=manuscript.key).first()):
        course.authors.set([manuscript.owner, *manuscript.colleagues.all()])


def publish(manuscript: Manuscript) -> Release:
    """The draft as this object holds it. With nothing changed it is the release that there is."""
    content = proved(manuscript.content)
    with transaction.atomic():
        stored = Manuscript.objects.select_for_update().get(pk=manuscript.pk)
        stored.key = manuscript.key = stored.key or _new_key(content)
        release = _release(stored, content)
        if stored.content == manuscript.content:  # or a colleague has changed it meanwhile
            stored.content = manuscript.content = release.content
        stored.save()
    return release


def publish_file(data: bytes) -> Release:
    """For everyone, unless its key is that of an instructor's course. Raises Unsound."""
    content, shelf = unpacked(data)
    key = content.get("key", "")
    if not key or not _fits(key, content):
        message = _("The file needs a key with no “--” in it, of up to 28 signs if it adapts.")
        raise Unsound([Fault("file", "", "key", message)])
    if key in all_methods() or Course.objects.filter(slug=key, authored=False).exists():
        raise Unsound([Fault("file", key, "key", _("A shipped method or course has this key."))])
    content = proved(content)
    with transaction.atomic():
        rows = Manuscript.objects.select_for_update()
        manuscript, _is_new = rows.get_or_create(key=key, defaults={"content": content})
        # Changes that its author has not published stay in the draft.
        if (latest := manuscript.latest) and latest.content == manuscript.content:
            manuscript.before, manuscript.content = manuscript.content, content
            manuscript.save()
        release = _release(manuscript, content)
        shelf.store()
    return release


def stage(manuscript: Manuscript, user: User) -> Course:
    """The draft as a hidden course, in place of any that this user has tried before."""
    content = proved(manuscript.content) | {"key": (key := f"{TRIAL}{user.pk}")}
    with transaction.atomic():
        list(User.objects.select_for_update(no_key=True).filter(pk=user.pk))  # a double click
        trials.end(user)
        Course.objects.filter(slug=key).delete()
        MethodVersion.objects.filter(key__regex=f"^{key}($|--)").delete()
        return install(content)
