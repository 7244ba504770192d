"""After a launch: what is still to be linked, and then where the person goes."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.contrib import auth, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters

from labs.lti import linking
from labs.lti.activities import assigned, assignment_of, content_item, lab_of, on_offer
from labs.lti.forms import AccountForm, GroupForm
from labs.lti.grades import catch_up_on
from labs.lti.models import Activity, Member
from labs.lti.protocol.messages import Refused, selection
from labs.people.models import AccessCode, Group, User
from labs.people.sessions import BACKEND

from .framing import lti_page

LAUNCH_LIFE = timedelta(minutes=30)  # for linking and choosing; the login itself lasts as any does


@dataclass
class Arrival:
    member: Member
    activity: Activity | None
    selection: dict[str, Any] | None  # the platform's request for one

    @classmethod
    def of(cls, request: HttpRequest) -> "Arrival":
        kept = request.session.get(linking.SESSION_KEY, {})
        members = Member.objects.filter(context__platform__active=True)
        member = members.filter(pk=kept.get("member", 0)).first()
        if not member or timezone.now().timestamp() - kept["time"] > LAUNCH_LIFE.total_seconds():
            raise Refused(_("This launch has been used already, or has expired."))
        activity = member.context.activities.filter(pk=kept["activity"] or 0).first()
        return cls(member, activity, kept["selection"])

    @property
    def teaches(self) -> bool:
        return self.member.teaches or self.member.promoted

    @property
    def may_join(self) -> bool:
        """Whether they may make themselves an instructor's account."""
        return self.teaches and self.member.context.platform.admits_instructors


def _log_in(request: HttpRequest, user: User) -> None:
    linking.refuse_administrator(user)
    if not user.is_active:
        raise Refused(_("Your account in LiftLab is switched off."))
    if request.user.pk != user.pk:
        kept = request.session[linking.SESSION_KEY]
        auth.login(request, user, BACKEND)
        request.session[linking.SESSION_KEY] = kept


def _as_student(request: HttpRequest, arrival: Arrival, user: User, group: Group) -> HttpResponse:
    if (line := user.lines.filter(group=group).first()) is None:
        message = _("You are not in the journal of the group %(group)s. Tell your instructor.")
        raise Refused(message % {"group": group})
    if line.departed:
        message = _("You have left the group %(group)s, to which that Moodle course belongs.")
        messages.warning(request, message % {"group": group})
        return redirect("home")
    if (activity := arrival.activity) and (lab := lab_of(activity)):
        return redirect("lab", lab.pk)
    if activity and activity.course_id and (activity.lab_id or not assignment_of(activity)):
        messages.warning(request, _("This work has not been assigned to your group yet."))
    return redirect("home")


def _as_instructor(
    request: HttpRequest, arrival: Arrival, user: User, group: Group
) -> HttpResponse:
    activity = arrival.activity
    if not group.instructors.filter(pk=user.pk).exists():
        message = _(
            "This course is linked to another instructor’s group. Ask %(names)s to admit you on "
            "the group’s page, under “People in Moodle”."
        )
        raise Refused(message % {"names": ", ".join(map(str, group.instructors.all())) or "—"})
    if activity is None or not activity.course_id:
        return redirect("lti:choose") if arrival.teaches else redirect("admin:group", group.pk)
    if not assignment_of(activity):  # as in a copy of a course
        messages.info(request, _("The group does not have this course yet. Set its terms."))
        query = f"?group={group.pk}&course={activity.course_id}"
        return redirect(reverse("admin:works_assignment_add") + query)
    return redirect("admin:group", group.pk)


def onward(request: HttpRequest) -> HttpResponse:
    """Raises Refused."""
    arrival = Arrival.of(request)
    user, group = arrival.member.person.user, arrival.member.context.group
    if arrival.selection is not None and not arrival.teaches:
        raise Refused(_("Only a teacher of the course adds activities."))
    if group is None and not (arrival.teaches and (user is None or user.is_staff)):
        raise Refused(_("Your instructor has not linked this course to a group yet."))
    if user is None:
        return redirect("lti:account")
    _log_in(request, user)
    if group is None:
        return redirect("lti:group")
    if user.is_staff:
        return _as_instructor(request, arrival, user, group)
    return _as_student(request, arrival, user, group)


def _link_account(request: HttpRequest, arrival: Arrival, form: AccountForm) -> bool:
    member = arrival.member
    if "new" in request.POST and arrival.may_join:
        user = linking.new_instructor(member.person)
    elif form.is_valid():
        user, group = form.user, member.context.group
        if not (user.is_staff or user.lines.filter(group=group, departed=False).exists()):
            raise Refused(
                _("You are not in the journal of the group %(group)s. Tell your instructor.")
                % {"group": group}
            )
        with transaction.atomic():
            linking.link(member.person, user, user)
            AccessCode.objects.filter(user=user).delete()
    else:
        return False
    if member.promoted and member.context.group:
        member.context.group.instructors.add(user)
    return True


@lti_page(framed=False)
@sensitive_post_parameters()
def account(request: HttpRequest) -> HttpResponse:
    arrival = Arrival.of(request)
    member, form = arrival.member, AccountForm(request, as_instructor=arrival.teaches)
    try:
        linked = member.person.user_id or _link_account(request, arrival, form)
    except Refused as reason:
        if not form.is_bound:
            raise
        form.add_error(None, str(reason))
    else:
        if linked:
            return onward(request)
    return render(request, "lti/account.html", {"arrival": arrival, "member": member, "form": form})


def _teacher(request: HttpRequest, arrival: Arrival) -> User:
    user = arrival.member.person.user
    if not (arrival.teaches and user and user.is_staff and user.pk == request.user.pk):
        raise Refused(_("Only a teacher of the course adds activities."))
    return user


@lti_page(framed=False)
def group(request: HttpRequest) -> HttpResponse:
    arrival = Arrival.of(request)
    user, context, form = _teacher(request, arrival), arrival.member.context, GroupForm(request)
    if context.group_id is None and form.is_valid():
        with transaction.atomic():
            chosen = form.cleaned_data["group"] or user.taught_groups.create(
                name=form.cleaned_data["name"]
            )
            linking.link_group(context, chosen, user)
    if context.group_id:
        return onward(request)
    return render(request, "lti/group.html", {"context": context, "form": form})


@lti_page(framed=False)
def choose(request: HttpRequest) -> HttpResponse:
    """For Deep Linking, and for a link that was added without it."""
    arrival = Arrival.of(request)
    user, context, asked = _teacher(request, arrival), arrival.member.context, arrival.selection
    if context.group is None or not context.group.instructors.filter(pk=user.pk).exists():
        return onward(request)
    offered = list(on_offer(context.group, user))
    several = bool(asked and asked.get("accept_multiple") in (True, "true"))
    names = request.POST.getlist("work")[: None if several else 1]
    chosen = [target for _has, targets in offered for target in targets if target.name in names]
    if not chosen:
        page = {"context": context, "offered": offered, "several": several}
        return render(request, "lti/choose.html", page | {"none": request.method == "POST"})
    given = [(target, assigned(context.group, target.course, user)) for target in chosen]
    if arrival.activity:
        arrival.activity.course, arrival.activity.lab = chosen[0]
        arrival.activity.save()
        catch_up_on.enqueue(arrival.activity.pk)
    if asked is None:
        return onward(request)
    address = request.build_absolute_uri(reverse("lti:launch"))
    items = [content_item(target, assignment, address) for target, assignment in given]
    fields = {"JWT": selection(context.platform, context.deployment, asked, items)}
    page = {"address": asked["deep_link_return_url"], "fields": fields, "through_frame": True}
    return render(request, "lti/onward.html", page)
