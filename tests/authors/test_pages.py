"""An instructor at the forms."""

import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile as Upload
from django.test import Client

from calculations.authoring.examples import examples
from calculations.authoring.shape import shaped, steps_in
from calculations.methods import get_method
from labs.authors.materials import as_file
from labs.authors.models import Manuscript
from labs.authors.publishing import publish, publish_file
from labs.submissions.attachments.attaching import attach
from labs.submissions.versions.printing import print_record
from labs.submissions.versions.submitting import NotReady, submit
from labs.submissions.worksheet.drafts import Draft
from labs.submissions.worksheet.rehearsal import answers_of, type_in
from labs.works.models import Course
from tests.cast import make_assignment, make_student
from tests.files import image
from tests.work import LAB_2, body_of, pdf_text
from tests.writing import TIE, changed

HOME = "/admin/methods/"


@pytest.fixture
def desk(instructor):
    (client := Client()).force_login(instructor)
    client.cookies["django_language"] = "en"
    return client


@pytest.fixture
def tie(instructor):
    return Manuscript.objects.create(owner=instructor, content=shaped(TIE))


def as_shown(client, address):
    form = client.get(address).context["form"]
    return {f.name: f.value() for f in form if f.value() is not None and f.value() is not False}


def fill(client, manuscript, piece, status=302, **fields):
    address = f"{HOME}{manuscript.pk}/{piece}"
    reply = client.post(address, as_shown(client, address) | fields)
    assert reply.status_code == status, reply.context and reply.context["form"].errors
    manuscript.refresh_from_db()
    return reply


def begin(client, **how):
    assert client.post(HOME, how).status_code == 302
    return Manuscript.objects.latest("pk")


def word_text(record):
    return (
        zipfile.ZipFile(io.BytesIO(print_record(record, word=True)))
        .read("word/document.xml")
        .decode()
    )


@pytest.mark.parametrize("name", examples())
def test_saving_every_form_unchanged_changes_nothing(desk, name):
    manuscript = begin(desk, example=name)
    content = manuscript.content
    kinds = {tuple(sorted(step)): step["key"] for step in steps_in(content)}
    pieces = [f"step/?key={key}" for key in kinds.values()]
    pieces += [
        f"{level}/?key={each['key']}"
        for level in ("lab", "table")
        for each in content.get(level, ())
    ]
    for piece in [*pieces, "variants/"]:
        fill(desk, manuscript, piece)
    assert manuscript.content == content
    assert desk.get(f"{HOME}{manuscript.pk}/").context["faults"] == []


def test_a_formula_is_shown_as_it_is_typed_and_nothing_is_saved(desk, tie):
    def beside(**typed):
        address = f"{HOME}{tie.pk}/step/?lab=lab1&kind=formula"
        return desk.post(address, {"preview": "", "unit": "кН", "variant": 2, **typed}).json()

    shown = beside(formula="2·F", unit="Н")
    assert "90000" in shown["beside"]["formula"] and 'value="[σ]"' in shown["names"]
    assert "<mark>Q</mark>" in beside(formula="F + Q")["beside"]["formula"]
    assert "&lt;" in beside(formula="F <b>")["beside"]["formula"]
    assert "is not known" in beside(formula="F", unit="пуд")["beside"]["unit"]
    assert Manuscript.objects.get().content == tie.content


def test_a_faulty_formula_is_kept_in_the_draft_and_stops_publishing(desk, tie):
    fill(desk, tie, "step/?key=area", formula="F / (")
    assert "F / (" in desk.get(f"{HOME}{tie.pk}/step/?key=area").text
    for action in ("publish", "try", "key"):
        page = desk.post(f"{HOME}{tie.pk}/publish/", {"do": action})
        assert [fault[0] for fault in page.context["faults"]] == ["Величина area"]
    assert not Course.objects.filter(authored=True).exists()


def test_bad_input_is_handed_back_with_its_reason(desk, tie):
    for piece, field, text in [
        ("variants/", "cells", "F\n500"),
        ("table/?key=bars", "cells", "Марка\td, мм\nА\t1\nА\t2"),
        ("step/?key=allowed", "low", "мало"),
        ("step/?key=area", "symbol", "2 x"),
    ]:
        form = fill(desk, tie, piece, 200, **{field: text}).context["form"]
        assert list(form.errors) == [field] and form[field].value() == text
    assert tie.content == shaped(TIE)


def test_a_colleagues_change_is_not_written_over_unseen(desk, tie):
    address = f"{HOME}{tie.pk}/step/?key=area"
    opened = as_shown(desk, address)
    fill(desk, tie, "step/?key=least", title="Другое")
    fill(desk, tie, "step/?key=area", title="Его")
    form = desk.post(address, opened | {"title": "Моё"}).context["form"]
    assert "colleague has changed" in str(form.errors)
    desk.post(address, opened | {"title": "Моё", "seen": form["seen"].value()})
    tie.refresh_from_db()
    assert {"Моё", "Другое"} <= {step["title"] for step in steps_in(tie.content)}


def test_removing_is_undone_and_a_published_key_is_never_given_again(desk, tie):
    add = {"title": "Число", "symbol": "z", "constant": "1,5"}
    fill(desk, tie, "step/?lab=lab1&kind=constant", **add)
    publish(tie)
    for action in ("remove:step:step1", "undo"):
        desk.post(f"{HOME}{tie.pk}/", {"do": action})
    tie.refresh_from_db()
    assert tie.is_published
    for action in ("remove:step:step1", "up:step:allowed"):
        desk.post(f"{HOME}{tie.pk}/", {"do": action})
    fill(desk, tie, "step/?lab=lab1&kind=constant", **add)
    keys = [step["key"] for step in steps_in(tie.content)]
    assert (keys[:2], keys[-2:]) == (["allowed", "load"], ["washer", "step2"])


def test_a_draft_is_its_authors_until_shared(
    desk, tie, other_instructor, other_group, administrator
):
    (other := Client()).force_login(other_instructor)
    (chief := Client()).force_login(administrator)
    assert (
        other.get(f"{HOME}{tie.pk}/").status_code
        == chief.get(f"{HOME}{tie.pk}/").status_code
        == 404
    )
    desk.post(f"{HOME}{tie.pk}/publish/", {"do": "try"})
    publish(tie)
    course, assigning = Course.objects.get(slug="tie"), "/admin/works/assignment/add/"
    offered = other.get(assigning).context["adminform"].form.fields["course"].queryset
    assert not offered.filter(authored=True).exists()
    assert "Тяга" not in other.get(assigning).text + other.get("/admin/works/course/").text
    fill(desk, tie, "sharing/", colleagues=[other_instructor.pk])
    assert other.get(f"{HOME}{tie.pk}/").status_code == 200
    assert course in other.get(f"/admin/groups/{other_group.pk}/").context["courses"]
    other.post(f"{HOME}{tie.pk}/sharing/", {})
    assert tie.colleagues.count() == 1


def test_the_draft_is_tried_and_its_key_printed_before_publishing(desk, tie):
    page = f"{HOME}{tie.pk}/publish/"
    assert "Круг 20" in pdf_text(body_of(desk.post(page, {"do": "key", "number": 2}, follow=True)))
    fill(desk, tie, "step/?key=area", title="Площадь сечения")
    home = desk.post(page, {"do": "try", "number": 3}, follow=True)
    lab = desk.get(f"/labs/{home.context['current'][0].pk}/")
    assert "Площадь сечения" in lab.text and "70" in lab.text
    assert desk.post("/admin/trial/end/").url == page
    assert tie.latest is None


def test_a_lab_with_no_calculation(desk, group, student, client):
    manuscript = begin(desk, blank="", title="Осмотр подъёмника")
    fill(desk, manuscript, "course/", language="ru")
    words = {
        "aim": "Осмотреть подъёмник.",
        "task": "Заполните акт.",
        "required_questions": "Что изношено?",
    }
    fill(desk, manuscript, "lab/?key=lab1", added=[Upload("акт.html", b"<script>")], **words)
    fill(
        desk,
        manuscript,
        "step/?lab=lab1&kind=figure",
        title="Схема",
        figure=Upload("a.png", image("PNG")),
    )
    fill(
        desk,
        manuscript,
        "step/?lab=lab1&kind=figure",
        200,
        title="Не то",
        figure=Upload("a.png", b"x"),
    )
    fill(desk, manuscript, "step/?lab=lab1&kind=upload", title="Акт осмотра", upload="С подписью.")
    release = publish(manuscript)
    assert publish_file(as_file(release.content).encode()) == release

    lab = make_assignment(group, manuscript.key, personal_variants=True).labs.get()
    client.force_login(student.user)
    page = client.get(f"/labs/{lab.pk}/").text
    (handout,) = get_method(manuscript.key).sections[0].handouts
    assert (
        "Заполните акт." in page
        and handout.digest in page
        and "Вариант" not in page.split("</nav>")[-1]
    )
    got = client.get(f"/materials/{handout.digest}/")
    assert body_of(got) == b"<script>" and got["Content-Disposition"].startswith("attachment")
    draft = Draft(student, lab)
    type_in(student, lab, dict.fromkeys([*draft.questions, "conclusions"], "Изношена гайка."))
    with pytest.raises(NotReady, match="Акт осмотра"):
        submit(student, lab)
    with zipfile.ZipFile(act := io.BytesIO(), "w") as archive:
        for name in ("[Content_Types].xml", "word/document.xml"):
            archive.writestr(name, "")
    attach(student, lab, "мой акт.docx", act.getvalue(), *draft.drawings)
    version = submit(student, lab)
    text = pdf_text(pdf := print_record(version.record))
    assert all(
        each in text for each in ("Заполните акт.", "Схема", "мой акт.docx", "Изношена гайка.")
    )
    assert b"/DCTDecode" in pdf and "Исходные данные" not in text
    assert "<w:drawing>" in word_text(version.record)
    grading = f"/admin/submissions/submission/{version.pk}/change/"
    assert "мой акт.docx" in desk.get(grading).text
    assert desk.post(grading, {"decision": "accepted", "score": 5}).status_code == 302


def test_a_shipped_course_is_adapted_and_stays_as_it_was(desk, group):
    manuscript = begin(desk, adapt="four-post-screw")
    for piece in ("lab/?key=four-post-screw/chain", "variants/?key=four-post-screw"):
        fill(desk, manuscript, piece)
    assert manuscript.content.keys() <= {"adapts", "title", "lab"} and not manuscript.content.get(
        "lab"
    )
    fill(
        desk,
        manuscript,
        "lab/?key=four-post-screw/drive",
        aim="своя цель.",
        questions="Свой вопрос?",
    )
    assert manuscript.content["lab"][0].keys() == {"key", "aim", "questions", "required_questions"}
    fill(
        desk,
        manuscript,
        "course/",
        department="Кафедра подъёмников",
        kind="Протокол",
        sources="Своя книга.",
    )
    fill(desk, manuscript, "variants/?key=four-post-screw", cells="m, т\tH\n900\t1545")
    assert desk.get(f"{HOME}{manuscript.pk}/publish/").context["faults"]
    fill(desk, manuscript, "variants/?key=four-post-screw", cells="m, т\tH\n5\t1545")
    assert desk.get(f"{HOME}{manuscript.pk}/").context["faults"] == []
    publish(manuscript)

    lab, student = (
        make_assignment(group, manuscript.key).labs.get(lab__number=2),
        make_student(group, 3),
    )
    draft = Draft(student, lab)
    typed = {draft.parts[0].calculation.name(key): text for key, text in LAB_2.items()}
    type_in(
        student, lab, typed | dict.fromkeys([*draft.questions, "conclusions"], "Привод выбран.")
    )
    version = submit(student, lab)
    text = pdf_text(print_record(version.record))
    assert version.faults == 0 and "ПРОТОКОЛ" in word_text(version.record)
    for own in (
        "своя цель",
        "Свой вопрос?",
        "Кафедра подъёмников",
        "ПРОТОКОЛ",
        "Своя книга",
        "трапецеидальн",
    ):
        assert own in text
    assert "своя" not in str(get_method("four-post-screw").section("drive").aim)


def test_a_course_of_many_methods_is_adapted(desk, group, student):
    manuscript = begin(desk, adapt="ukrainian-practicals")
    parts = desk.get(f"{HOME}{manuscript.pk}/").context["parts"]
    fill(desk, manuscript, f"lab/?key={parts[0][0]}", title="Своя назва")
    fill(desk, manuscript, f"variants/?key={parts[-1][1].method}")
    publish(manuscript)
    labs = make_assignment(group, manuscript.key).labs.all()
    assert labs[0].lab.title == "Своя назва"
    assert all(Draft(student, lab).fields for lab in labs)


def test_an_authors_text_stays_text(desk, tie, group, client):
    mark = "<q>{0}{number}%(a)s&amp;"
    content = shaped(changed(TIE, "area", formula="F / [σ]"))
    for entry in (content, *content["lab"], *content["table"], *steps_in(content)):
        entry["title"] = mark
    content["lab"][0] |= {name: [mark] for name in ("theory", "task", "questions")} | {"aim": mark}
    content["lab"][0]["step"] += [{"heading": mark}, {"text": mark}]
    content["table"][0]["columns"][0] |= {"title": mark, "symbol": "<q>"}
    content = changed(content, "bar", require=[{"title": mark, "test": "σ <= [σ]"}], why=mark)
    content = changed(content, "least", symbol="<q>_<q>")
    content = changed(content, "washer", require=[{"title": mark, "test": "D >= least"}])
    content["lab"][0]["step"].append({"title": mark, "unit": "«<q>{0}»", "formula": "σ / [σ]"})
    manuscript = begin(desk, file=Upload("m.toml", as_file(shaped(content)).encode()))
    publish(manuscript)
    lab, student = make_assignment(group, manuscript.key).labs.get(), make_student(group, 1)
    key = answers_of(Draft(student, lab).parts[0].calculation.problem) | {"washer": "30"}
    type_in(
        student, lab, {f"tie:{k}": text for k, text in key.items()} | {"conclusions": "Готово."}
    )
    client.force_login(student.user)
    pages = [
        client.get(address) for address in ("/", f"/labs/{lab.pk}/", f"/labs/{lab.pk}/submit/")
    ]
    version = submit(student, lab)
    pages += [
        desk.get(f"{HOME}{manuscript.pk}/{each}") for each in ("", "step/?key=washer", "publish/")
    ]
    pages.append(desk.get(f"/admin/submissions/submission/{version.pk}/change/"))
    for page in pages:
        assert (
            "<q>" not in page.text.replace("<q></q>", "")
            and "&lt;q&gt;{0}{number}%(a)s&amp;amp;" in page.text
        )
    assert pdf_text(print_record(version.record)).count(mark) > 12
    assert "<q>" not in word_text(version.record)
