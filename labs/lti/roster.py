"""A platform's list of a course's people, and the journal that an instructor makes of it."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from django.db import transaction

from labs.desk.previews import Part
from labs.people import journal
from labs.people.journal.lines import MAX_STUDENTS
from labs.people.journal.matching import folded, line_of
from labs.people.models import Student

from .launches import person_of
from .models import Context, Member, Person
from .protocol import claims as c
from .protocol.calls import CallFailed, Trouble, pages

# What to do with a member. A journal line is chosen by its id.
NEW, TEACHER, UNLINK, GONE = "new", "teacher", "unlink", "gone"
_KIND = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


def fetch(context: Context) -> None:
    """All of it or none. No journal is changed. Raises CallFailed."""
    found: dict[str, c.Claims] = {}
    for page in pages(context.platform, c.ROSTER_SCOPE, context.roster_url, _KIND):
        if not isinstance(members := page.json(dict).get("members"), list):
            raise CallFailed(Trouble.UNREADABLE)
        for each in (each for each in members if isinstance(each, dict)):
            if (subject := c.identifier(each, "user_id")) and each.get(
                "status", "Active"
            ) == "Active":
                found[subject] = each
        if len(found) > MAX_STUDENTS:
            raise CallFailed(Trouble.UNREADABLE, f"> {MAX_STUDENTS}")
    seen = []
    for subject, told in found.items():
        roles = c.texts(told, "roles")
        teaches = c.has_role(roles, "Instructor")
        fields = {"teaches": teaches, "listed": c.has_role(roles, "Learner") and not teaches}
        with transaction.atomic():  # one by one, so that a long list holds no save up
            person = person_of(context.platform.issuer, subject, c.names_in(told))
            seen.append(context.members.update_or_create(person=person, defaults=fields)[0].pk)
    context.members.exclude(pk__in=seen).update(listed=False)


def free_lines(context: Context) -> list[Student]:
    assert context.group
    lines = context.group.students.filter(departed=False, user__is_staff=False)
    taken = Person.objects.filter(issuer=context.platform.issuer, user__isnull=False)
    return list(lines.exclude(user__in=taken.values("user")).select_related("user"))


def _fits(person: Person, line: Student) -> bool:
    """Some sites have the surname and the given name the other way round."""
    user = line.user
    same = sorted(folded(f"{person.last_name} {person.first_name}")) == sorted(
        folded(f"{user.last_name} {user.first_name}")
    )
    both = person.middle_name and user.middle_name
    return same and (not both or folded(person.middle_name) == folded(user.middle_name))


def suggestions(
    members: list[Member], free: list[Student], lines: list[Student]
) -> dict[Member, str]:
    """They are for the instructor to confirm, and no more. ``lines`` has the departed too."""
    known = {line.user_id for line in lines}
    fitting = {
        member: [line for line in lines if not member.person.user_id and _fits(member.person, line)]
        for member in members
        if not member.teaches and member.person.user_id not in known
    }
    wanted = Counter(line for found in fitting.values() for line in found)
    made = {
        member: str(found[0].pk)
        for member, found in fitting.items()
        if len(found) == 1 == wanted[found[0]] and found[0] in free
    }
    if not wanted.keys() >= set(free):  # a name that fits nobody may be theirs, spelt otherwise
        return made
    strangers = (member for member, found in fitting.items() if not found)
    return made | {each: NEW for each in strangers if each.listed and each.person.last_name}


@dataclass
class Proposal:
    """The journal as it would be. Its lines keep their numbers and their full names."""

    part: Part
    numbers: dict[Person, int] = field(default_factory=dict)  # of the lines to link people to


def proposal(context: Context, choices: Mapping[Member, str]) -> Proposal:
    group, free = context.group, {str(line.pk): line for line in free_lines(context)}
    assert group
    gone = {member.person.user_id for member, choice in choices.items() if choice == GONE}
    present = group.students.filter(departed=False).select_related("user")
    lines = [line_of(student) for student in present if student.user_id not in gone]
    made = Proposal(Part(0, journal.Roster(lines=lines), group, []))
    number = max(group.students.values_list("number", flat=True), default=0)
    for member in sorted(choices, key=lambda each: folded(str(each.person))):
        person, choice = member.person, choices[member]
        if choice in free and not person.user_id:
            made.numbers[person] = free.pop(choice).number
        elif choice == NEW and not (person.user and person.user.is_staff):
            number += 1
            known = person.user.lines.first() if person.user else None
            line = (
                line_of(known).renumbered(number)
                if known
                else journal.Line(number, person.last_name or str(person), *person.names[1:])
            )
            lines.append(line)
            if known:
                made.part.settled[line] = journal.Link(known)
            else:
                made.numbers[person] = number
    return made
