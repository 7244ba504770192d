import pytest

from labs.desk.transfers import transfer
from labs.lti.models import Context, Delivery, Member, Person
from labs.submissions.grading.decisions import grade
from tests.cast import PASSWORD, make_assignment, make_student
from tests.work import hand_in

from .actions import fields_of, launch, then, user_of, where, work_off
from .platforms.moodle import ROSTER
from .platforms.server import Answer, Site


@pytest.fixture
def fetch(desk, course):
    return lambda: desk.post(f"/lti/courses/{course.pk}/", {"do": "fetch"}, follow=True)


def field(user):
    return f"member-{Member.objects.get(person__subject=user).pk}"


def carry_out(page, choices):
    return then(page, **fields_of(then(page, **choices)))


def journal(group):
    lines = group.students.filter(departed=False)
    return [(line.number, str(line)) for line in lines]


def test_the_roster_changes_nothing_until_its_preview_is_confirmed(moodle, fetch, group, student):
    moodle.enrol("11", "<b>Абрамов</b>", "Иван Ильич")
    moodle.enrol("12", "Гостев", "Глеб", "Mentor")
    page = fetch()
    assert len(moodle.calls("memberships")) == 3 and "<b>Абрамов" not in page.text
    preview = then(page, **fields_of(page))
    assert "Соседов" in preview.text and "<b>Абрамов" not in preview.text
    assert len(journal(group)) == 1 and user_of(launch(moodle, "9")) == 0
    then(preview, **fields_of(preview))
    assert journal(group) == [
        (9, "Образцова Анна Сергеевна"),
        (10, "<b>Абрамов</b> Иван Ильич"),
        (11, "Соседов Борис"),
    ]
    assert user_of(launch(moodle, "9")) == student.user_id
    assert user_of(launch(moodle, "10")) == group.students.get(number=11).user_id
    assert not [name for name in fields_of(fetch()) if name.startswith("member")]


def test_namesakes_are_left_to_the_instructor(moodle, fetch, group, student, classmate):
    moodle.enrol("11", "Анна", "Образцова")
    make_student(group, 11, "Соседов", "Борис", "Ильич")
    page = fetch()
    assert not [name for name in fields_of(page) if name.startswith("member")]
    twice = then(page, **{field("9"): student.pk, field("11"): student.pk})
    assert "chosen for two people" in twice.text
    carry_out(page, {field("11"): student.pk})
    assert Person.objects.get(user=student.user).subject == "11"


def test_a_journal_that_changed_since_the_preview_is_not_overwritten(moodle, fetch, group):
    page = fetch()
    preview = then(page, **fields_of(page))
    make_student(group, 1)
    then(preview, **fields_of(preview))
    assert journal(group) == [(1, "Примеров Пётр")]


def test_another_groups_line_cannot_be_chosen(fetch, other_group):
    page, line = fetch(), make_student(other_group, 1)
    then(page, **{field("9"): line.pk, "previewed": ""})
    assert not line.user.lti_people.exists()


def test_a_wrong_link_is_undone_and_its_holder_logged_out(moodle, fetch, linked, lab2):
    browser = launch(moodle, "9").client
    carry_out(fetch(), {field("9"): "unlink"})
    assert "/login/" in browser.get(f"/labs/{lab2.pk}/").url
    assert where(launch(moodle, "9")) == "/lti/account/"


def test_somebody_who_left_the_course_stays_until_the_instructor_says(moodle, fetch, linked, group):
    del moodle.people["9"]
    page = fetch()
    assert "not among the course’s students" in page.text and len(journal(group)) == 1
    carry_out(page, {field("9"): "gone"})
    assert journal(group) == [] and group.students.get().departed


def test_a_teacher_who_arrives_as_a_learner_is_promoted(moodle, fetch, group, other_instructor):
    carry_out(fetch(), {field("10"): "teacher"})
    page = then(launch(moodle, "10"), login="other-instructor", code=PASSWORD)
    assert where(page) == f"/admin/groups/{group.pk}/" and journal(group) == []


def test_without_the_service_those_who_launched_are_linked(moodle, desk, course, student):
    moodle.scopes.remove(ROSTER)
    Context.objects.update(roster_url="")
    launch(moodle, "9")
    page = desk.get(f"/lti/courses/{course.pk}/people/")
    assert "does not share its roster" in page.text
    carry_out(page, fields_of(page))
    assert user_of(launch(moodle, "9")) == student.user_id


def test_a_roster_that_leads_elsewhere_or_never_ends_is_not_taken(moodle, fetch):
    members = {"members": [{"user_id": "77", "roles": ["Learner"]}]}
    with Site() as other:
        for address, reason in (other.url, "not its own"), ("?again", "could not be read"):
            link = {"Link": f'<{address}>; rel="next"'}
            moodle.faults["memberships"] = Answer(members, headers=link)
            assert reason in fetch().text
    assert other.log == [] and not Person.objects.filter(subject="77").exists()


def test_a_course_is_unlinked_from_its_group(moodle, desk, course, linked):
    desk.post(f"/lti/courses/{course.pk}/", {"do": "unlink"})
    assert "has not linked this course" in launch(moodle, "9").text
    assert where(launch(moodle, "3")) == "/lti/group/"


@pytest.fixture
def graded(moodle, linked, student, lab2, instructor):
    grade(hand_in(student, lab2), instructor, "accepted", score=4)
    work_off()
    assert moodle.grades == {("1", "9"): 80}


@pytest.mark.parametrize("moodle_is_down", [False, True])
@pytest.mark.parametrize("own", [None, 5])
def test_grades_follow_a_corrected_link(
    moodle, fetch, graded, student, classmate, lab2, instructor, own, moodle_is_down
):
    if own:
        grade(hand_in(classmate, lab2), instructor, "accepted", score=own)
    moodle.faults = {"scores": Answer(status=503)} if moodle_is_down else {}
    carry_out(fetch(), {field("9"): "unlink"})
    work_off()
    moodle.faults = {}
    carry_out(fetch(), {field("9"): classmate.pk, field("10"): student.pk})
    work_off()
    work_off(wait=True)
    assert moodle.grades == {("1", "10"): 80} | ({("1", "9"): 100} if own else {})
    assert not Delivery.objects.filter(delivered=False).exists()


def test_a_transfer_is_not_undone_and_its_grades_stay(
    moodle, fetch, graded, student, other_group, administrator, desk, course
):
    make_assignment(other_group)
    transfer(student, other_group, administrator)
    assert field("9") not in fields_of(page := fetch()) and "not in this group" in page.text
    assert "You have left the group АТ-31" in launch(moodle, "9").text
    desk.post(f"/lti/courses/{course.pk}/", {"do": "resend-all"})
    work_off()
    assert moodle.grades == {("1", "9"): 80}


def test_no_new_line_is_suggested_for_one_who_may_have_a_line(moodle, fetch, linked, classmate):
    moodle.enrol("10", "Sosedov", "Boris")
    moodle.enrol("11", "Образцова", "Анна")
    page = fetch()
    assert not [name for name in fields_of(page) if name.startswith("member")]
    assert "nobody from Moodle: 10.&nbsp;Соседов" in page.text
    carry_out(page, {field("10"): classmate.pk})
    assert field("11") not in fields_of(fetch())
