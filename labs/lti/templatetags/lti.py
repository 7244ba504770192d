from typing import Any

from django import template

from labs.lti.models import Delivery
from labs.lti.protocol.claims import SCORE_SCOPE
from labs.people.models import Group

register = template.Library()


@register.inclusion_tag("lti/gradebook.html", takes_context=True)
def moodle_courses(context: template.Context, group: Group) -> dict[str, Any]:
    """The group's courses in Moodle, with the grades that have not got there."""
    courses = []
    for course in group.lti_contexts.all():
        left = Delivery.objects.filter(activity__context=course, delivered=False)
        waiting = course.members.filter(person__user=None, promoted=False).exclude(
            listed=False, teaches=False
        )
        courses.append(
            {
                "context": course,
                "takes_grades": SCORE_SCOPE in course.scopes,
                "unlinked": waiting.count(),
                "undelivered": left.select_related("student__user", "activity").order_by(
                    "-failures", "student__number"
                ),
            }
        )
    return {"courses": courses, "csrf_token": context.get("csrf_token")}
