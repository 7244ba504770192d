import pytest
import requests

from labs.lti.models import Context, Person, Platform
from labs.people.codes import issue_code
from labs.people.models import AccessCode, Group, Student, User
from tests.cast import PASSWORD, make_student

from .actions import fields_of, launch, then, user_of, where

ADMINISTRATOR = "http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"


def select(moodle, page, *works):
    page = then(page, work=works)
    fields = {"JWT": fields_of(page)["JWT"]}
    requests.post(page.context["address"], fields, timeout=20).raise_for_status()
    return list(moodle.items.values())[-len(works) :]


def test_a_teacher_links_their_account_and_group_once(moodle, desk, instructor, group):
    page = launch(moodle, "3")
    assert (where(page), user_of(page)) == (f"/admin/groups/{group.pk}/", instructor.pk)
    assert "Подъёмное оборудование" in page.text


def test_a_new_teacher_gets_a_plain_account_and_a_new_group(moodle, instructor):
    moodle.people["3"]["roles"].append(ADMINISTRATOR)
    page = then(launch(moodle, "3", None), new="")
    user = User.objects.get(pk=user_of(page))
    assert user != instructor  # who has the same name
    assert (user.is_staff, user.is_superuser, user.has_usable_password()) == (True, False, False)
    assert "already has a group" in then(page, name="ат-31").text
    page = then(page, name="АТ-33")
    assert where(page) == "/lti/choose/"
    (item,) = select(moodle, page, "four-post-screw")
    made = user.taught_groups.get()
    assert (made.name, made.assignments.get().labs.count()) == ("АТ-33", 5)
    assert (item["work"], item["maximum"]) == ("four-post-screw", 100)


def test_the_administrator_may_keep_accounts_in_their_own_hands(moodle):
    Platform.objects.update(admits_instructors=False)
    page = then(launch(moodle, "3"), new="")
    assert user_of(page) == 0 and "ask LiftLab’s administrator" in page.text


def test_several_labs_are_added_on_the_groups_scale(moodle, desk, assignment):
    works = [f"four-post-screw/{each.lab_id}" for each in assignment.labs.all()[2:4]]
    items = select(moodle, launch(moodle, "3", None), *works)
    assert [(item["work"], item["maximum"]) for item in items] == [(work, 5) for work in works]


def test_a_link_added_by_hand_is_given_its_lab_by_the_teacher(moodle, linked, lab2):
    item = moodle.add("")
    assert where(launch(moodle, "9", item)) == "/"
    then(launch(moodle, "3", item), work=f"four-post-screw/{lab2.lab_id}")
    assert where(launch(moodle, "9", item)) == f"/labs/{lab2.pk}/"


def test_a_student_is_linked_by_the_slips_code_and_then_needs_none(moodle, desk, student, lab2):
    code = issue_code(student.user)
    page = launch(moodle, "9")
    assert (where(page), user_of(page)) == ("/lti/account/", 0)  # though the names are the same
    assert "is wrong" in then(page, login="student", code="0000-0000").text
    assert where(then(page, login="Student", code=code)) == f"/labs/{lab2.pk}/"
    assert not AccessCode.objects.exists()
    page = launch(moodle, "9")
    assert (where(page), user_of(page)) == (f"/labs/{lab2.pk}/", student.user_id)


def test_guessing_locks_the_account_here_as_at_the_usual_door(moodle, desk, student, settings):
    page = launch(moodle, "9")
    for _try in range(30):
        then(page, login="student", code="a guess")
    assert user_of(then(page, login="student", code=PASSWORD)) == 0


def test_a_local_login_works_as_before(linked, client):
    assert client.post("/login/", {"username": "student", "password": PASSWORD}).url == "/"


def test_an_account_is_linked_to_one_person_and_in_its_own_group(moodle, linked, other_group):
    make_student(other_group, 1, username="outsider")
    page = launch(moodle, "10")
    assert "already tied to somebody else" in then(page, login="student", code=PASSWORD).text
    assert "not in the journal" in then(page, login="outsider", code=PASSWORD).text
    assert "an instructor’s account" in then(page, login="instructor", code=PASSWORD).text
    assert user_of(then(page, new="")) == 0
    assert Student.objects.count() == 2


def test_whoever_used_the_browser_before_is_logged_out(moodle, desk, linked, student):
    assert user_of(launch(moodle, "10", client=desk)) == 0
    assert user_of(launch(moodle, "9", client=desk)) == student.user_id


def test_no_launch_opens_an_administrators_account(moodle, desk, administrator, instructor):
    moodle.enrol("4", "Главнова", "Ирина", "Instructor")
    page = then(launch(moodle, "4"), login="administrator", code=PASSWORD)
    assert "is not opened from Moodle" in page.text and user_of(page) == 0
    User.objects.filter(pk=instructor.pk).update(is_superuser=True)
    assert user_of(launch(moodle, "3")) == 0


def test_a_switched_off_account_stays_closed(moodle, linked):
    User.objects.filter(username="student").update(is_active=False)
    page = launch(moodle, "9")
    assert "switched off" in page.text and user_of(page) == 0


def test_a_second_teacher_does_not_get_the_group(moodle, desk, group, other_instructor):
    moodle.enrol("4", "Чужакова", "Вера", "Instructor")
    page = then(launch(moodle, "4", None), login="other-instructor", code=PASSWORD)
    assert "another instructor’s group" in page.text
    assert page.client.post("/lti/choose/", {"work": "four-post-screw"}).status_code == 403
    assert page.client.get(f"/admin/groups/{group.pk}/").status_code == 404
    moodle.course = "copy"
    page = then(launch(moodle, "4"), group=group.pk)
    assert where(page) == "/lti/group/" and Context.objects.get(key="copy").group is None


@pytest.mark.parametrize("role", ["Learner", ADMINISTRATOR])
def test_only_the_courses_teacher_links_it_or_adds_to_it(moodle, role):
    moodle.people["9"]["roles"] = [role]
    assert "Only a teacher" in launch(moodle, "9", None).text
    page = launch(moodle, "9")
    assert "has not linked this course" in page.text
    assert page.client.post("/lti/group/", {"name": "Своя"}).status_code == 403
    assert user_of(page.client.post("/lti/account/", {"new": ""})) == 0
    assert Group.objects.count() == 1


def test_a_copy_of_a_course_is_unlinked_and_then_asks_for_terms(moodle, linked):
    moodle.course = "copy"
    assert "has not linked this course" in launch(moodle, "9").text
    page = then(launch(moodle, "3"), name="АТ-41")
    assert where(page) == "/admin/works/assignment/add/"
    assert "not in the journal" in launch(moodle, "9").text


@pytest.mark.parametrize(
    ("given", "patronymic", "names"),
    [
        ("Анна", "Сергеевна", ("Анна", "Сергеевна")),
        ("Анна Сергеевна", "", ("Анна", "Сергеевна")),
        ("Анна Сергеевна", "Сергеевна", ("Анна", "Сергеевна")),
        ("Анна Мария", "Сергеевна", ("Анна Мария", "Сергеевна")),
        ("Анна", "$Person.name.middle", ("Анна", "")),
    ],
)
def test_the_patronymic_is_taken_from_where_a_site_keeps_it(moodle, given, patronymic, names):
    moodle.enrol("9", "Образцова", given, patronymic=patronymic)
    launch(moodle, "9")
    assert Person.objects.get().names == ("Образцова", *names)
