"""An instructor's pages for a linked course."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from labs.desk import previews
from labs.lti import linking, roster
from labs.lti.grades import catch_up, retry_now
from labs.lti.models import Context, Delivery, Member
from labs.lti.protocol.calls import CallFailed
from labs.lti.protocol.messages import Refused
from labs.people import journal
from labs.people.access import groups_of
from labs.people.models import Group, User

from .framing import desk_page


def _own(request: HttpRequest, pk: int) -> tuple[Context, Group, User]:
    if pk >= 2**63:
        raise Http404
    context = get_object_or_404(Context, pk=pk, group__in=groups_of(request.user))
    assert context.group and isinstance(request.user, User)
    return context, context.group, request.user


def course(request: HttpRequest, pk: int) -> HttpResponse:
    """The acts that have no page of their own."""
    context, group, user = _own(request, pk)
    action = request.POST.get("do")
    if action in ("resend", "resend-all"):
        catch_up(context.activities.all(), group.students.all(), again=action == "resend-all")
        for delivery in Delivery.objects.filter(activity__context=context).exclude(trouble=""):
            retry_now(delivery.pk)
        messages.success(request, _("The grades are queued for sending."))
    elif action == "unlink":
        linking.unlink_group(context, user)
    elif action == "fetch":
        try:
            roster.fetch(context)
        except CallFailed as failure:
            messages.error(request, _("The roster was not fetched.") + f" {failure}")
        return redirect("lti:people", pk)
    return redirect("admin:group", group.pk)


def _rows(context: Context, group: Group) -> list[tuple[Member, Any, list[tuple[str, str]], str]]:
    """Each member with their journal line, what may be done with them, and what is suggested."""
    members = sorted(context.members.select_related("person__user"), key=str)
    lines = {line.user_id: line for line in group.students.filter(departed=False)}
    teaching = set(group.instructors.values_list("pk", flat=True))
    free = roster.free_lines(context)
    suggested = roster.suggestions(members, free, list(group.students.select_related("user")))
    listed = [(str(line.pk), f"{line.number}. {line}") for line in free]
    new, teacher = (
        (roster.NEW, _("A new line in the journal")),
        (roster.TEACHER, _("Admit as an instructor")),
    )
    rows = []
    for member in members:
        user = member.person.user
        if line := lines.get(member.person.user_id or 0):
            options = [(roster.UNLINK, _("Unlink")), (roster.GONE, _("Has left the group"))]
        elif user is None:
            options = [*listed, new, *[teacher] * (not member.promoted)]
        else:
            options = [teacher] * (user.pk not in teaching) if user.is_staff else [new]
        chosen = "" if member.promoted else suggested.get(member, "")
        rows.append((member, line, options, chosen if chosen in dict(options) else ""))
    return rows


def _apply(
    request: HttpRequest, context: Context, choices: dict[Member, str], made: roster.Proposal
) -> None:
    group, actor = made.part.group, request.user
    assert isinstance(actor, User)
    with transaction.atomic():
        previews.apply(request, [made.part], [request.POST["previewed"]])
        for person, number in made.numbers.items():
            linking.link(person, group.students.get(number=number, departed=False).user, actor)
        for member, choice in choices.items():
            if choice == roster.UNLINK:
                linking.unlink(member.person, group, actor)
            elif choice == roster.TEACHER:
                context.members.filter(pk=member.pk).update(promoted=True)
                if member.person.user:
                    group.instructors.add(member.person.user)


def people(request: HttpRequest, pk: int) -> HttpResponse:
    context, group, _user = _own(request, pk)
    rows, title = _rows(context, group), _("People in Moodle")
    choices = {
        member: choice
        for member, _line, options, _suggested in rows
        if (choice := request.POST.get(f"member-{member.pk}", "")) in dict(options)
    }
    if any(count > 1 for choice, count in Counter(choices.values()).items() if choice.isdecimal()):
        messages.error(request, _("One journal line is chosen for two people."))
    elif choices:
        return _preview(request, context, choices, {m: dict(o) for m, _line, o, _s in rows})
    if request.method == "POST":
        rows = [
            (member, line, options, choices.get(member, "")) for member, line, options, _s in rows
        ]
    chosen = {row[-1] for row in rows}
    left = [line for line in roster.free_lines(context) if str(line.pk) not in chosen]
    return desk_page(request, "people", title, group=group, context=context, rows=rows, left=left)


def _preview(
    request: HttpRequest,
    context: Context,
    choices: dict[Member, str],
    labels: dict[Member, dict[str, str]],
) -> HttpResponse:
    made, confirmed = roster.proposal(context, choices), "previewed" in request.POST
    part, taught = made.part, set(groups_of(request.user).values_list("pk", flat=True))
    part.questions = list(previews.questions_on(part, taught, request.POST if confirmed else None))
    if confirmed:
        try:
            _apply(request, context, choices, made)
        except (journal.JournalError, Refused) as error:
            list(messages.get_messages(request))  # of what has been rolled back
            messages.error(request, str(error))
        else:
            if part.plan.is_empty:
                list(messages.get_messages(request))  # three zeros would read as a failure
            messages.success(request, _("The links to Moodle are saved."))
            return redirect("admin:group", part.group.pk)
    told = [(member, choice, labels[member][choice]) for member, choice in choices.items()]
    return desk_page(
        request, "preview", _("People in Moodle"), group=part.group, part=part, choices=told
    )
