"""What a verified launch tells of a course, a person and an activity."""

from django.db import transaction

from .activities import target_named
from .addresses import LIMIT
from .grades import catch_up_on
from .models import Activity, Context, Member, Person, Platform
from .protocol import claims as c


def person_of(issuer: str, subject: str, names: dict[str, str]) -> Person:
    """A name that the platform leaves out this time is kept."""
    told = {name: value for name, value in names.items() if value}
    return Person.objects.update_or_create(issuer=issuer, subject=subject, defaults=told)[0]


def _context(platform: Platform, claims: c.Claims) -> Context:
    told, grades = c.part(claims, c.LTI + "context"), c.part(claims, c.GRADES)
    fields: dict[str, object] = {
        "title": c.text(told, "title") or c.text(told, "label"),
        "roster_url": c.text(c.part(claims, c.ROSTER), "context_memberships_url", LIMIT),
        "columns_url": c.text(grades, "lineitems", LIMIT),
        "scopes": c.texts(grades, "scope")[:20],
    }
    # A service may be named only to teachers, or only with an activity that is graded.
    return platform.contexts.update_or_create(
        deployment=c.identifier(claims, c.LTI + "deployment_id"),
        key=c.identifier(told, "id"),
        defaults={name: value for name, value in fields.items() if value},
    )[0]


def _activity(context: Context, claims: c.Claims) -> Activity:
    link = c.part(claims, c.LTI + "resource_link")
    activity, is_new = context.activities.get_or_create(key=c.identifier(link, "id"))
    before = activity.column_url, activity.course_id, activity.lab_id
    activity.title = c.text(link, "title") or activity.title
    activity.column_url = c.text(c.part(claims, c.GRADES), "lineitem", LIMIT) or activity.column_url
    if target := target_named(c.text(c.part(claims, c.LTI + "custom"), "work")):
        activity.course, activity.lab = target
    activity.save()
    if is_new or before != (activity.column_url, activity.course_id, activity.lab_id):
        activity.deliveries.filter(former=None).update(delivered=False, due=None)
        catch_up_on.enqueue(activity.pk)
    return activity


@transaction.atomic
def record(platform: Platform, claims: c.Claims) -> tuple[Member, Activity | None]:
    """It links nobody and nothing: that takes a person's own act."""
    context = _context(platform, claims)
    names = c.names_in(claims, c.text(c.part(claims, c.LTI + "custom"), "patronymic"))
    person = person_of(platform.issuer, c.identifier(claims, "sub"), names)
    teaches = c.has_role(c.texts(claims, c.LTI + "roles"), "Instructor")
    member, _is_new = context.members.update_or_create(person=person, defaults={"teaches": teaches})
    is_launch = claims[c.LTI + "message_type"] == c.LAUNCH
    return member, _activity(context, claims) if is_launch else None
