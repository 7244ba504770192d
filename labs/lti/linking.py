"""Tying a platform's person to an account, and its course to a group."""

from django.contrib.sessions.models import Session
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from labs.people.accounts import free_login
from labs.people.events import note_change
from labs.people.models import Event, Group, User

from .grades import catch_up, catch_up_on, take_back
from .models import Activity, Context, Person
from .protocol.messages import Refused

SESSION_KEY = "lti"  # the last launch in this browser


def refuse_administrator(user: User) -> None:
    if user.is_superuser:
        raise Refused(
            _("An administrator’s account is not opened from Moodle. Use an instructor’s.")
        )


def link(person: Person, user: User, actor: User) -> None:
    """Once for each, and never an administrator. Raises Refused."""
    refuse_administrator(user)
    try:
        with transaction.atomic():
            linked = Person.objects.filter(pk=person.pk, user=None).update(user=user)
    except IntegrityError:
        linked = 0
    if not linked:
        message = _(
            "The account “%(account)s” is already tied to somebody else in Moodle. "
            "The group’s instructor can undo that."
        )
        raise Refused(message % {"account": user})
    person.user = user
    for line in user.lines.filter(group__trial_of=None):
        subject = _("%(student)s: linked to Moodle") % {"student": line}
        note_change(line.group_id, actor, Event.Kind.JOURNAL, subject, after=person)
        catch_up(Activity.objects.filter(context__group=line.group_id), [line], again=True)


def unlink(person: Person, group: Group, actor: User) -> None:
    """Whoever came in by the link is logged out, and loses the grades that it brought."""
    subject = _("%(student)s: linked to Moodle") % {"student": person.user}
    note_change(group.pk, actor, Event.Kind.JOURNAL, subject, before=person)
    take_back(person)
    Person.objects.filter(pk=person.pk).update(user=None)
    for session in Session.objects.iterator():
        if session.get_decoded().get(SESSION_KEY, {}).get("person") == person.pk:
            session.delete()


@transaction.atomic
def new_instructor(person: Person) -> User:
    """With no password: they come in from the platform."""
    names = dict(zip(("last_name", "first_name", "middle_name"), person.names, strict=True))
    login = free_login(person.last_name or "teacher", person.first_name, person.middle_name)
    user = User.objects.create_user(login, None, None, is_staff=True, **names)
    link(person, user, user)
    return user


@transaction.atomic
def link_group(context: Context, group: Group, actor: User) -> None:
    """The caller has checked that the actor teaches it. Of two teachers at once, the first wins."""
    if Context.objects.filter(pk=context.pk, group=None).update(group=group):
        note_change(group.pk, actor, Event.Kind.JOURNAL, _("Course in Moodle"), after=context)
        for activity in context.activities.all():
            catch_up_on.enqueue(activity.pk)
    context.refresh_from_db()


@transaction.atomic
def unlink_group(context: Context, actor: User) -> None:
    assert context.group_id
    note_change(context.group_id, actor, Event.Kind.JOURNAL, _("Course in Moodle"), before=context)
    for activity in context.activities.all():
        activity.deliveries.all().delete()
    context.members.update(promoted=False)
    Context.objects.filter(pk=context.pk).update(group=None)
