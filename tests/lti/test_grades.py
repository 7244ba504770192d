import pytest
from django.db import transaction
from django_tasks_db.models import DBTaskResult

from labs.lti import grades
from labs.lti.models import Context, Delivery, Platform
from labs.site.running.worker import tidy
from labs.submissions.grading.decisions import grade
from labs.works.models import Assignment
from tests.cast import PASSWORD
from tests.work import hand_in

from .actions import launch, then, work_off
from .platforms.moodle import SPEC
from .platforms.server import Answer, Site

OWN = "1", "9"  # the activity, and the student's id in Moodle


@pytest.fixture
def decide(desk, student, lab2, instructor):
    hand_in(student, lab2)

    def decided(score=None, decision=None):
        version = student.works.get().latest
        decision = decision or ("accepted" if score else "returned")
        grade(version, instructor, decision, score=score, comment="…", seen_grade=version.grade_id)

    return decided


@pytest.fixture
def gradebook(desk, group):
    return lambda: desk.get(f"/admin/groups/{group.pk}/").text


def test_grading_calls_nobody_and_the_worker_sends_the_grade(moodle, linked, decide, gradebook):
    work_off()
    assert not moodle.calls("scores")  # a submission is no decision
    moodle.log.clear()
    decide(4)
    assert moodle.log == [] and "Queued." in gradebook()
    work_off()
    assert moodle.grades == {OWN: 80} and "No grade is waiting" in gradebook()


def test_grades_changed_within_a_second_all_arrive(moodle, linked, decide):
    for score, percent in (3, 60), (5, 100), (4, 80):
        decide(score)
        work_off()
        assert moodle.grades == {OWN: percent}
    assert len(moodle.calls("scores")) == 3
    assert len([each for each in moodle.calls("token.php") if "score" in each.form["scope"]]) == 1


def test_a_returned_work_sends_nothing_but_clears_a_grade(moodle, linked, decide):
    decide()
    work_off()
    assert not moodle.calls("scores")
    decide(5)
    work_off()
    decide()
    work_off()
    assert (moodle.grades, len(moodle.calls("scores"))) == ({}, 2)


def test_a_grading_that_is_rolled_back_sends_nothing(moodle, linked, decide):
    with transaction.atomic():
        decide(5)
        transaction.set_rollback(True)
    work_off()
    assert not moodle.calls("scores")


@pytest.mark.parametrize(
    ("terms", "score", "percent"),
    [({"scale": "points", "max_points": 20}, 13, 65), ({"scale": "pass"}, None, 100)],
)
def test_each_scale_arrives_as_its_share(moodle, linked, decide, terms, score, percent):
    Assignment.objects.update(**terms)
    decide(score, "accepted")
    work_off()
    assert moodle.grades == {OWN: percent}


def test_a_whole_course_sends_its_result_when_it_has_one(moodle, linked, decide, assignment, lab2):
    whole = moodle.add("four-post-screw")  # nobody opens it
    decide(5)
    work_off()
    assert moodle.grades == {OWN: 100}
    assignment.labs.exclude(pk=lab2.pk).delete()
    decide(4)
    work_off()
    assert moodle.grades == {OWN: 80, (whole, "9"): 82}  # the grade sheet’s points for a 4


def test_an_outage_is_shown_and_the_newest_grade_arrives(moodle, linked, decide, gradebook):
    moodle.faults["scores"] = Answer(status=503)
    decide(3)
    work_off()
    assert "HTTP 503" in gradebook() and "Next try" in gradebook()
    decide(5)
    work_off()
    moodle.faults.clear()
    moodle.log.clear()
    work_off(wait=True)
    assert (moodle.grades, len(moodle.calls("scores"))) == ({OWN: 100}, 1)


def test_a_retry_outlives_its_task(moodle, linked, decide):
    decide(4)
    DBTaskResult.objects.all().delete()  # as after a restore
    tidy()
    work_off()
    assert moodle.grades == {OWN: 80}


def test_retries_end_and_the_instructor_sends_again(
    moodle, linked, decide, gradebook, desk, course
):
    moodle.faults["scores"] = Answer(status=500)
    decide(4)
    for _try in range(len(grades.RETRY_SECONDS) + 3):
        work_off(wait=True)
    assert len(moodle.calls("scores")) == len(grades.RETRY_SECONDS) + 1
    assert "HTTP 500" in gradebook() and "Next try" not in gradebook()
    moodle.faults.clear()
    desk.post(f"/lti/courses/{course.pk}/", {"do": "resend"})
    work_off()
    assert moodle.grades == {OWN: 80}
    moodle.grades.clear()
    desk.post(f"/lti/courses/{course.pk}/", {"do": "resend-all"})
    work_off()
    assert moodle.grades == {OWN: 80}


def test_a_dropped_token_is_replaced_at_once(moodle, linked, decide):
    decide(4)
    work_off()
    moodle.tokens.clear()
    decide(5)
    work_off()
    assert moodle.grades == {OWN: 100}


def test_a_grade_waits_for_the_student_to_be_linked(moodle, decide, gradebook):
    decide(4)
    work_off()
    assert "not linked to anybody" in gradebook()
    then(launch(moodle, "9"), login="student", code=PASSWORD)
    work_off()
    assert moodle.grades == {OWN: 80}


@pytest.mark.parametrize(
    ("spoil", "reason", "retried"),
    [
        (lambda moodle: moodle.stop(), "did not answer", True),
        (lambda moodle: moodle.people.pop("9"), "HTTP 400", False),
        (lambda moodle: Platform.objects.update(active=False), "switched off", False),
        (lambda moodle: Context.objects.update(scopes=[]), "takes no grades", False),
    ],
)
def test_the_gradebook_says_why(moodle, linked, decide, gradebook, spoil, reason, retried):
    spoil(moodle)
    decide(4)
    work_off()
    assert reason in gradebook() and bool(Delivery.objects.get().due) == retried


def test_no_grade_or_token_goes_to_another_site(moodle, linked, decide, gradebook):
    with Site() as other:
        told = {"scope": moodle.scopes, "lineitem": other.url + "/1", "lineitems": other.url}
        launch(moodle, "9", changes={f"{SPEC}/lti-ags/claim/endpoint": told})
        decide(4)
        work_off()
    assert other.log == [] and "not its own" in gradebook()
