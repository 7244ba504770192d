"""Sending grades back. Grading only notes what is due; the worker sends it, and tries again."""

import logging
from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

from django.db import transaction
from django.dispatch import receiver
from django.utils import timezone
from django_tasks import task
from django_tasks_db.models import DBTaskResult

from labs.people.models import Student
from labs.submissions.grading.results import Standing, result_of, standing
from labs.submissions.grading.signals import graded
from labs.submissions.models import Work
from labs.submissions.worksheet.saving import lock
from labs.works.models import Assignment

from .activities import assignment_of, target_named
from .addresses import LIMIT
from .models import Activity, Context, Delivery, Person
from .protocol import claims as c
from .protocol.calls import CallFailed, Trouble, pages, service

RETRY_SECONDS = (2, 30, 300, 1800, 7200, 6 * 3600, 24 * 3600)
_AFTER_REPORTS = -10  # a task's priority: a platform that is down must hold no printing up
_SECOND = timedelta(seconds=1)

logger = logging.getLogger(__name__)

Score = list[float]  # given, maximum


def _lab_score(found: Standing) -> Score:
    """As the instructor gave it. With a defence's mark too, their mean out of 100."""
    scored = [mark for mark in found.marks if mark.score is not None]
    if len(scored) != 1:
        return [round(100 * found.share, 2), 100]
    (mark,) = scored
    return [mark.score or 0, 5 if mark.scale == Assignment.Scale.FIVE else mark.max_points]


def _score(
    activity: Activity, student: Student, assignment: Assignment
) -> tuple[Score | None, bool]:
    """With whether a version awaits grading, and so the grade's absence is no decision."""
    works = student.works.filter(assigned_lab__assignment=assignment)
    if activity.lab_id:
        works = works.filter(assigned_lab__lab=activity.lab_id)
        found = standing(works.first() or Work(), assignment)
        score = _lab_score(found) if found else None
    else:
        share = result_of(student, assignment).share
        score = None if share is None else [round(100 * share, 2), 100]
    return score, score is None and works.filter(state=Work.State.SUBMITTED).exists()


def send_soon(delivery: Delivery) -> None:
    delivery.delivered, delivery.failures, delivery.due = False, 0, timezone.now()
    delivery.trouble = delivery.detail = ""
    delivery.save()
    deliver.enqueue(delivery.pk)


@transaction.atomic
def retry_now(pk: int) -> None:
    for delivery in Delivery.objects.select_for_update().filter(pk=pk, delivered=False):
        send_soon(delivery)


def note(activity: Activity, student: Student, *, again: bool = False) -> None:
    """In a transaction, with the student locked. ``again`` sends what has not changed too."""
    if (assignment := assignment_of(activity)) is None:
        return
    score, awaited = _score(activity, student, assignment)
    if student.departed and not score:  # the work has gone with them, and the grade was earned
        return
    rows = Delivery.objects.select_for_update().filter(activity=activity, student=student)
    delivery = rows.first()
    if delivery is None:
        if score:
            send_soon(Delivery(activity=activity, student=student, score=score))
    elif not score and not awaited and delivery.stamp is None:
        delivery.delete()  # the platform never heard of the grade that has been taken back
    elif delivery.score != score and not awaited:
        delivery.score = score
        send_soon(delivery)
    elif again or not (delivery.delivered or delivery.due):
        send_soon(delivery)


def take_back(person: Person) -> None:
    """In the transaction that unlinks them: the grades that they were sent are not theirs."""
    sent = Delivery.objects.filter(
        activity__context__platform__issuer=person.issuer,
        student__user=person.user,
        stamp__isnull=False,
    )
    for delivery in sent.select_for_update(of=["self"]):
        send_soon(Delivery(activity=delivery.activity, former=person, stamp=delivery.stamp))
    sent.filter(score__isnull=True).delete()
    sent.update(stamp=None, delivered=False, due=None, trouble=Trouble.UNLINKED, detail="")


def _is_sought(context: Context) -> bool:
    """One look at the columns serves a whole batch of grades."""
    waiting = DBTaskResult.objects.filter(status="READY", task_path=find_columns.module_path)
    return any(
        each["args"] == [context.pk] for each in waiting.values_list("args_kwargs", flat=True)
    )


@receiver(graded)
def _on_grading(student_id: int, assignment_id: int, **kwargs: Any) -> None:
    for context in Context.objects.filter(group__assignments=assignment_id):
        student = Student.objects.get(pk=student_id)
        for activity in context.activities.all():
            note(activity, student)
        # An activity that nobody has opened yet is known only to the platform.
        if context.columns_url and not _is_sought(context):
            find_columns.enqueue(context.pk)


def catch_up(
    activities: Iterable[Activity], students: Iterable[Student], *, again: bool = False
) -> None:
    """For grades that were given before the activity, the column or the link to a person."""
    activities = list(activities)
    for student in students:
        with transaction.atomic():
            lock(student)
            for activity in activities:
                note(activity, student, again=again)


@task(priority=_AFTER_REPORTS)
def catch_up_on(activity_id: int) -> None:
    activity = Activity.objects.filter(pk=activity_id).first()
    if activity and (group := activity.context.group):
        catch_up([activity], group.students.all())


@task(priority=_AFTER_REPORTS)
def find_columns(context_id: int) -> None:
    context = Context.objects.filter(pk=context_id).first()
    scope = context and next((each for each in c.COLUMN_SCOPES if each in context.scopes), None)
    if not (context and scope):
        return
    kind = "application/vnd.ims.lis.v2.lineitemcontainer+json"
    with suppress(CallFailed):  # the next grade, or the activity's first launch, does it
        for page in pages(context.platform, scope, context.columns_url, kind):
            for column in (each for each in page.json(list) if isinstance(each, dict)):
                key, target = (
                    c.identifier(column, "resourceLinkId"),
                    target_named(c.text(column, "resourceId")),
                )
                if key and target:
                    fields = {
                        "title": c.text(column, "label"),
                        "column_url": c.text(column, "id", LIMIT),
                    }
                    activity, is_new = context.activities.get_or_create(
                        key=key, defaults=fields | target._asdict()
                    )
                    if is_new:
                        catch_up_on.enqueue(activity.pk)


def _post(delivery: Delivery, person: Person) -> None:
    assert delivery.stamp
    body: dict[str, object] = {
        "userId": person.subject,
        "timestamp": delivery.stamp.isoformat(timespec="milliseconds"),
    }
    if delivery.score:
        body |= {"scoreGiven": delivery.score[0], "scoreMaximum": delivery.score[1]}
        body |= {"activityProgress": "Completed", "gradingProgress": "FullyGraded"}
    else:
        body |= {"activityProgress": "InProgress", "gradingProgress": "NotReady"}
    column = urlsplit(delivery.activity.column_url)
    address = column._replace(path=column.path.rstrip("/") + "/scores").geturl()
    kind = "application/vnd.ims.lis.v1.score+json"
    service(delivery.activity.context.platform, c.SCORE_SCOPE, address, kind, body)


def _claim(pk: int) -> tuple[Delivery, Person] | None:
    """The score and its time are taken together, so the newer of two attempts always wins."""
    with transaction.atomic():
        now = timezone.now()
        rows = Delivery.objects.select_for_update().filter(pk=pk, due__lte=now + _SECOND)
        if (delivery := rows.first()) is None:
            return None
        context = delivery.activity.context
        people = Person.objects.filter(issuer=context.platform.issuer)
        student = delivery.student
        person = people.filter(user=student.user_id).first() if student else delivery.former
        if not (delivery.activity.column_url and c.SCORE_SCOPE in context.scopes):
            delivery.trouble, delivery.due, person = Trouble.NO_COLUMN, None, None
        elif person is None:
            delivery.trouble, delivery.due = Trouble.UNLINKED, None
        else:
            # Their own grade replaces a clearing, whether or not that has been sent.
            clearings = delivery.activity.deliveries.filter(former=person).exclude(pk=pk)
            stamps = [each.stamp for each in (delivery, *clearings.select_for_update())]
            clearings.delete()
            # Moodle counts in whole seconds.
            delivery.stamp = max([now, *(stamp + _SECOND for stamp in stamps if stamp)])
        delivery.save()
    return (delivery, person) if person else None


@task(priority=_AFTER_REPORTS)
def deliver(pk: int) -> None:
    if (claimed := _claim(pk)) is None:
        return
    delivery, person = claimed
    outcome: dict[str, Any] = {"delivered": True, "due": None, "trouble": "", "detail": ""}
    try:
        _post(delivery, person)
    except CallFailed as failure:
        logger.warning("Grade delivery %s failed: %s %s", pk, failure.trouble, failure.detail)
        waits = RETRY_SECONDS[delivery.failures :] if failure.may_pass else ()
        due = timezone.now() + timedelta(seconds=waits[0]) if waits else None
        outcome = {"due": due, "failures": delivery.failures + 1}
        outcome |= {"trouble": failure.trouble, "detail": failure.detail[:200]}
    with transaction.atomic():
        # A grade that has changed meanwhile has a task of its own.
        same = Delivery.objects.filter(pk=pk, stamp=delivery.stamp, due=delivery.due)
        if same.update(**outcome) and outcome["due"]:
            deliver.using(run_after=outcome["due"]).enqueue(pk)


def resume_deliveries() -> None:
    """A backup holds no tasks, and a task may have been given up with its worker."""
    for pk, due in Delivery.objects.filter(due__isnull=False).values_list("pk", "due"):
        deliver.using(run_after=due).enqueue(pk)
