"""What a list would change in a group, and changing it."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, connection, transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from ..accounts import enrol, free_login, taken_logins
from ..events import note_change
from ..models import Event, Group, Student, User
from .group_names import group_key
from .lines import JournalError, Line
from .matching import book_key, line_of, match, says_less

_OF_ACCOUNT = ("last_name", "first_name", "middle_name", "record_book")


@dataclass(frozen=True)
class ImportPlan:
    """Its students hold their numbers and names from before the import, even once it is applied."""

    added: list[Line]
    changed: list[tuple[Student, Line]]  # a new number, name or record book, or back after leaving
    gone: list[Student]
    unchanged: list[Student]

    @property
    def is_empty(self) -> bool:
        return not (self.added or self.changed or self.gone)

    @property
    def fingerprint(self) -> str:
        """Equal for equal plans, so a plan for a group not yet made fits the new, empty group."""
        content = [
            [line.facts for line in self.added],
            [(_state(student), line.facts) for student, line in self.changed],
            [_state(student) for student in self.gone],
            [_state(student) for student in self.unchanged],
        ]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()


class Link(NamedTuple):
    """A new line takes the account of this student of another group."""

    student: Student
    noted: bool = True  # False if the caller goes on to transfer them, which is noted itself


@dataclass(frozen=True)
class Order:
    """One group's part of an import."""

    group: Group  # the import saves it if it is new
    lines: Sequence[Line]
    fingerprint: str | None = None  # of a previewed plan: apply that plan or nothing
    links: Mapping[Line, Link] = field(default_factory=dict)


def _state(student: Student) -> tuple[object, ...]:
    return student.pk, student.departed, line_of(student).facts


def groups_named(name: str, groups: QuerySet[Group]) -> list[Group]:
    """However the name is spelt. The newest come first, and among them the exact spelling."""
    key = group_key(name)
    found = [group for group in groups if group_key(group.name) == key]
    return sorted(found, key=lambda group: (-group.year, group.name != name))


def plan_import(group: Group | None, lines: Sequence[Line]) -> ImportPlan:
    """Write nothing. None is a group that has not been made yet."""
    students = list(group.students.select_related("user").order_by("number", "pk")) if group else []
    found = match(students, lines)
    listed = set(found.values())
    gone = [student for student in students if not student.departed and student not in listed]
    plan = ImportPlan(added=[], changed=[], gone=gone, unchanged=[])
    elsewhere = Student.objects.filter(user__student__group=group).exclude(group=group)
    shared = set(elsewhere.values_list("user", flat=True)) if students else set()
    for line in sorted(lines):
        student = found.get(line)
        if student is None:
            plan.added.append(line)
            continue
        after = _merged(line_of(student), line, shared=student.user_id in shared)
        if student.departed or line_of(student).facts != after.facts:
            plan.changed.append((student, after))
        else:
            plan.unchanged.append(student)
    return plan


def _merged(stored: Line, listed: Line, *, shared: bool) -> Line:
    """A list blanks no record book, and cuts no name down that another journal shows too."""
    name = stored if shared and says_less(listed, stored) else listed
    book = listed.record_book
    if not book or (
        book_key(book) == book_key(stored.record_book) and len(book) < len(stored.record_book)
    ):
        book = stored.record_book
    return Line(listed.number, name.last_name, name.first_name, name.middle_name, book)


def apply_import(group: Group, lines: Sequence[Line], fingerprint: str | None = None) -> ImportPlan:
    """Given a previewed plan's fingerprint, apply that plan or nothing."""
    return apply_imports([Order(group, lines, fingerprint)])[0]


@transaction.atomic
def apply_imports(
    orders: Sequence[Order], actor: User | str = "import_journal"
) -> list[ImportPlan]:
    """All or nothing. The actor is named in the notes of linked accounts."""
    for order in orders:
        if order.group.pk is None:
            try:
                order.group.save()
            except IntegrityError:  # somebody has just made it
                raise changed_since_preview() from None
    _lock(orders)
    plans = [plan_import(order.group, order.lines) for order in orders]
    for order, plan in zip(orders, plans, strict=True):
        if order.fingerprint not in (None, plan.fingerprint):
            raise changed_since_preview()
    taken = taken_logins()
    for order, plan in zip(orders, plans, strict=True):
        _write(order, plan, actor)
        _add(order.group, [line for line in plan.added if line not in order.links], taken)
    return plans


def changed_since_preview() -> JournalError:
    return JournalError(
        _("The group has changed since the preview. Nothing was imported: preview it again.")
    )


def _lock(orders: Sequence[Order]) -> None:
    """Students before groups, as a save and a grade take them, and each kind in one order.

    No lock is on a key, so a row that refers to a student or a group can still be inserted. A
    person's lines in other groups are locked too: two imports may change the one account.
    """
    if not connection.features.has_select_for_update:
        return  # SQLite's transaction has locked the whole database
    groups = Group.objects.filter(pk__in=[order.group.pk for order in orders]).order_by("pk")
    linked = [link.student.user_id for order in orders for link in order.links.values()]
    members = Student.objects.filter(group__in=groups).values("user")
    lines = Student.objects.filter(Q(user__in=members) | Q(user__in=linked)).order_by("pk")
    while True:
        attempt = transaction.savepoint()
        held = set(lines.select_for_update(no_key=True).values_list("pk"))
        list(groups.select_for_update(no_key=True).values_list("pk"))
        if held.issuperset(lines.values_list("pk")):
            transaction.savepoint_commit(attempt)
            return
        transaction.savepoint_rollback(attempt)  # a student was added meanwhile: let go, and redo


def _write(order: Order, plan: ImportPlan, actor: User | str) -> None:
    group = order.group
    # Departed students hold no number, so this frees every number that changes hands.
    moving = [student.pk for student, _line in plan.changed]
    group.students.filter(pk__in=moving + [s.pk for s in plan.gone]).update(departed=True)
    fresh = group.students.in_bulk(moving)
    for before, line in plan.changed:
        _update_account(before, line)
        student = fresh[before.pk]
        student.number, student.departed = line.number, False
        student.save()  # not a bulk update: receivers keep the variant of the old number
    for line in plan.added:
        if link := order.links.get(line):
            _link(group, line, link, actor)


def _add(group: Group, lines: list[Line], taken: set[str]) -> None:
    """In bulk, since on SQLite every save waits meanwhile."""
    locked = make_password(None)
    users = User.objects.bulk_create(
        User(
            username=free_login(line.last_name, line.first_name, line.middle_name, taken=taken),
            password=locked,
            **{name: getattr(line, name) for name in _OF_ACCOUNT},
        )
        for line in lines
    )
    Student.objects.bulk_create(
        Student(user=user, group=group, number=line.number)
        for user, line in zip(users, lines, strict=True)
    )


def _update_account(student: Student, line: Line) -> None:
    told = {name: getattr(line, name) for name in _OF_ACCOUNT}
    if new := {name: text for name, text in told.items() if text != getattr(student.user, name)}:
        User.objects.filter(pk=student.user_id).update(**new)


def _link(group: Group, line: Line, link: Link, actor: User | str) -> None:
    known = link.student
    if group.students.filter(user=known.user).exists():
        message = _("%(student)s is chosen for two lines. Nothing was imported.")
        raise JournalError(message % {"student": known})
    _update_account(known, _merged(line_of(known), line, shared=True))
    enrol(known.user, group, line.number)
    subject = _("%(student)s: one account in both groups") % {"student": known}
    for side in (known.group_id, group.pk) if link.noted else ():
        note_change(side, actor, Event.Kind.JOURNAL, subject, known.group, group)
