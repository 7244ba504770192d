"""Publishing freezes a version, and students who have begun keep theirs."""

import copy
import json

import pytest

from calculations.authoring.faults import Unsound
from calculations.published import _built
from labs.desk.keys import key_tables
from labs.desk.terms import moving
from labs.submissions.owner import owner_token
from labs.submissions.versions.freezing import bound_record
from labs.submissions.versions.submitting import submit
from labs.submissions.worksheet.drafts import Draft
from labs.submissions.worksheet.rehearsal import type_in
from labs.works.models import AssignedLab, Lab
from tests.cast import make_assignment, make_student
from tests.writing import TIE, TIE_1, changed, published, step

SAFER = changed(TIE, "area", formula="1.5 * load / allowed")
SECOND_LAB = {
    "title": "Удлинение",
    "aim": "найти удлинение.",
    "step": [step("E", "ГПа", constant=200), step("strain", "%", formula="stress / E")],
}


@pytest.fixture
def lab(group):
    published(TIE)
    return make_assignment(group, "tie").labs.get()


@pytest.fixture
def first(group):
    return make_student(group, 1)


def enter(student, lab, **answers):
    return type_in(student, lab, {f"tie:{key}": text for key, text in answers.items()}).draft


def verdict(student, lab, key):
    return Draft(student, lab).calculations["tie"].checked.judgements[key].verdict


def with_second_lab(content, lab):
    published(content | {"lab": [*content["lab"], SECOND_LAB]})
    return AssignedLab.objects.create(
        assignment=lab.assignment, lab=Lab.objects.get(title="Удлинение")
    )


def test_who_has_begun_keeps_the_version_and_who_has_only_looked_gets_the_new(group, lab, first):
    looked = make_student(group, 4)
    enter(first, lab, area="200")
    assert Draft(looked, lab).calculations["tie"].problem.data == {"load": 30}
    published(SAFER | {"variants": [{"load": 40}]})
    _built.cache_clear()  # as in another process
    enter(looked, lab, area="400")
    assert (verdict(first, lab, "area"), verdict(looked, lab, "area")) == ("correct", "correct")
    keys = [table["sections"][1][1][1][1] for table in key_tables(lab.assignment)]
    assert keys == [["200"], ["400"]]


def test_an_open_page_is_told_that_the_task_has_changed(client, lab, first):
    client.force_login(first.user)
    shown = client.get(f"/labs/{lab.pk}/").context["draft"].task
    published(SAFER)
    body = {"owner": owner_token(first.user), "changes": {"tie:area": {"text": "2", "bases": [""]}}}
    reply = client.post(f"/labs/{lab.pk}/save/", json.dumps(body), "application/json").json()
    assert reply["saved"] == {"tie:area": "2"} and reply["task"] != shown


def test_a_lab_that_is_only_added_reaches_those_who_have_begun(lab, first):
    enter(first, lab, **TIE_1)
    second = with_second_lab(TIE, lab)
    assert moving.left_behind(lab.assignment) == []
    enter(first, second, strain="0,0746")  # 149.2 MPa / 200 GPa
    assert verdict(first, second, "strain") == "correct"


def test_a_lab_of_a_changed_version_waits_for_the_move(client, lab, first, instructor):
    enter(first, lab, **TIE_1)
    type_in(first, lab, {"conclusions": "Пруток выбран."})
    submit(first, lab)
    second = with_second_lab(SAFER, lab)
    client.force_login(first.user)
    assert client.get("/").status_code == client.get(f"/labs/{lab.pk}/").status_code == 200
    assert client.get(f"/labs/{second.pk}/").status_code == 409
    assert len(bound_record(first, lab.assignment)["labs"]) == 1

    (move,) = moving.preview(lab.assignment)
    version, area, strain = move.differences
    assert (version.before, version.after, strain.before) == ("1", "2", "")
    assert "1,5" in area.after and "1,5" not in area.before
    assert [(s.step.key, s.after) for s in move.effects[0].shifts] == [("area", "wrong")]
    assert moving.move_over(first, lab.assignment, move.fingerprint, instructor)
    assert client.get(f"/labs/{second.pk}/").status_code == 200
    draft = Draft(first, lab)
    assert draft.text("tie:area") == "200" and draft.editable
    assert draft.work.latest.faults == 0 and moving.left_behind(lab.assignment) == []


def test_an_answer_follows_its_question_through_a_mended_misprint(lab, first, instructor):
    def asking(*questions):
        content = copy.deepcopy(TIE)
        content["lab"][0]["questions"] = list(questions)
        published(content)

    asking("Зачем нужна шайба под гайкой?", "Что такое предел тикучести?")
    type_in(first, lab, dict(zip(Draft(first, lab).questions, ["Опора.", "Порог."], strict=True)))
    asking("Какая сталь взята?", "Что такое предел текучести?")
    (move,) = moving.preview(lab.assignment)
    moving.move_over(first, lab.assignment, move.fingerprint, instructor)
    draft = Draft(first, lab)
    assert [draft.text(name) for name in draft.questions] == ["", "Порог."]


def test_an_assigned_lab_may_be_moved_and_not_removed(lab):
    other = {"key": "intro", "title": "Введение", "aim": "познакомиться."}
    published(TIE | {"lab": [other, TIE["lab"][0] | {"key": "lab1"}]})
    assert Lab.objects.get(pk=lab.lab_id).number == 2
    with pytest.raises(Unsound, match="lab1"):
        published(TIE | {"lab": [other], "variants": []})
    assert lab.assignment.course.labs.count() == 2


def test_a_whole_group_gets_personal_variants_and_statistics(client, group, instructor):
    published(TIE)
    lab = make_assignment(group, "tie", personal_variants=True).labs.get()
    drafts = [enter(make_student(group, n), lab, area="1") for n in range(1, 26)]
    assert len({draft.calculations["tie"].problem.data["load"] for draft in drafts}) == 25
    client.force_login(instructor)
    pages = f"/admin/assignments/{lab.assignment_id}/"
    (hard,) = client.get(pages + "insight/").context["steps"]
    assert (hard.step.key, hard.slipped) == ("area", 25)
    published(SAFER)
    for page in ("variants/", "recheck/", "move/", "results/"):
        assert client.get(pages + page).status_code == 200
    client.post(pages + "variants/", {f"student-{drafts[0].student.pk}": "2"})
    enter(drafts[0].student, lab, area="300")
    assert verdict(drafts[0].student, lab, "area") == "correct"
