"""Every route, as a stranger, a classmate and another instructor. A new route must be listed."""

import pytest
from django.apps import apps
from django.contrib import admin
from django.contrib.contenttypes.models import ContentType
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from calculations.authoring.shape import shaped
from labs.authors.models import Manuscript
from labs.authors.publishing import stage
from labs.lti.models import Platform
from labs.people.codes import issue_code
from labs.reports.models import Institution
from labs.site.middleware.policy import POLICY
from labs.submissions.attachments.attaching import attach
from labs.submissions.models import StockComment
from labs.submissions.owner import owner_token
from tests.files import image
from tests.work import hand_in
from tests.writing import TIE

PUBLIC = {"healthz", "login", "logout", "activate", "set_language", "admin:login", "admin:logout"}
PUBLIC |= {"guide"}
# These show the visitor's own things, whoever that is.
OWN = {"home", "password", "printout", "printout-file", "material"}
# A classmate has the same labs, and finds their own work there.
GROUP = {"lab", "autosave", "preview", "submit", "reopen", "bound-report"}
GROUP |= {"preview-docx", "bound-report-docx"}
STUDENTS = {"version", "report", "report-docx", "version-by-code", "attachment", "picture"}
ANY_INSTRUCTOR = {"index", "app_list", "jsi18n", "autocomplete", "find_code", "new_group"}
ANY_INSTRUCTOR |= {"password_change", "password_change_done", "view_on_site", "end_trial"}
THEIR_GROUP = {"group", "import_journal", "slips", "changes", "defences", "move_up", "transfer"}
THEIR_COURSE = {"variants", "insight", "recheck", "keys", "grades_xlsx", "grades_csv", "grades_pdf"}
THEIR_COURSE |= {"reports_zip", "bound_report", "bound_docx", "trial", "move", "results"}
THEIR_COURSE |= {"statement_pdf", "statement_xlsx", "draft", "defence"}
ANY_INSTRUCTOR |= {"authors:list"}
THEIR_DRAFT = {"manuscript", "course", "lab", "table", "variants", "step", "release", "export"}
THEIR_DRAFT = {f"authors:{name}" for name in (*THEIR_DRAFT, "key", "sharing")}
# These admit whoever a platform vouches for, under a policy of their own: see tests/lti.
LAUNCHES = {f"lti:{name}" for name in ("login", "launch", "jwks", "register", "account")}
LAUNCHES |= {"lti:group", "lti:choose"}
THEIR_MOODLE = {"lti:course", "lti:people"}
SHARED_MODELS = {"calculations_cataloguerow", "variants_variant", "works_course"}
SHARED_MODELS |= {"reports_institution"}
PRIVATE_MODELS = {"people_group", "people_student", "people_user", "works_assignment"}
PRIVATE_MODELS |= {"submissions_submission", "submissions_stockcomment"}
SECRETS = ("Образцова", "Привод выбран", "эскиз.png", "Моё замечание", "Тяга")


def routes(resolver=None, namespace=""):
    for pattern in (resolver or get_resolver()).url_patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern, f"{pattern.namespace}:" if pattern.namespace else namespace)
        elif pattern.name:
            yield namespace + pattern.name, list(pattern.pattern.regex.groupindex)
        else:
            # The admin's redirect from old addresses, and its catch-all.
            assert namespace == "admin:"
            assert str(pattern.pattern) in ("<path:object_id>/", "(?P<url>.*)$")


@pytest.fixture
def table(student, instructor, lab2):
    """For each route: its address for the student's things, and who may see that address."""
    file = attach(student, lab2, "эскиз.png", image("PNG"))
    version = hand_in(student, lab2)
    issue_code(student.user)
    Institution.objects.create()
    stock = StockComment.objects.create(owner=instructor, text="Моё замечание")
    own = [student, student.group, student.user, lab2.assignment, version, stock]
    rows = {f"{row._meta.app_label}_{row._meta.model_name}": row.pk for row in own}
    for label in SHARED_MODELS:
        rows[label] = apps.get_model(*label.split("_")).objects.first().pk
    draft = Manuscript.objects.create(owner=instructor, content=shaped(TIE))
    stage(draft, instructor)
    platform = Platform.objects.create(issuer="https://moodle.example")
    context = platform.contexts.create(group=student.group)
    values = {
        "digest": "0" * 64,
        "code": version.code,
        "name": "student-guide",
        "student": student.pk,
        "lab": lab2.pk,
        "app_label": "people",
        "id": student.user_id,
        "content_type_id": ContentType.objects.get_for_model(student).pk,
    }
    found = {}
    for name, parameters in routes():
        short = name.removeprefix("admin:").replace("auth_user_password", "people_user")
        model = short.rpartition("_")[0]
        kind, pk = next(
            (
                (kind, pk)
                for names, key, kind, pk in (
                    (PUBLIC, name, "public", None),
                    (LAUNCHES, name, "public", None),
                    (THEIR_MOODLE, name, "taught", context.pk),
                    ({"lti:settings"}, name, "administrator", None),
                    ({"lti_platform"}, model, "administrator", platform.pk),
                    (OWN, name, "own", None),
                    (GROUP, name, "group", lab2.assignment_id if "bound" in name else lab2.pk),
                    (STUDENTS, name, "private", file.pk if name[0] in "ap" else version.pk),
                    (ANY_INSTRUCTOR, short, "staff", student.pk),
                    (THEIR_GROUP, short, "taught", student.group_id),
                    (THEIR_COURSE, short, "taught", lab2.assignment_id),
                    (THEIR_DRAFT, name, "taught", draft.pk),
                    (SHARED_MODELS, model, "staff", rows.get(model)),
                    (PRIVATE_MODELS, model, "taught" if parameters else "staff", rows.get(model)),
                )
                if key in names
            ),
            (None, None),
        )
        assert kind, f"Say who may see the route {name}"
        address = reverse(name, kwargs={p: values.get(p, pk) for p in parameters})
        found[name] = address + "?key=area" * (name == "authors:step"), kind
    return found


def state(student):
    """Everything that is the student's or their group's."""
    owned = {
        "people.User": {"pk": student.user_id},
        "authors.Manuscript": {},
        "lti.Platform": {},
        "lti.Context": {},
        "people.AccessCode": {},
        "people.Group": {},
        "people.Student": {},
        "people.Event": {},
        "works.Assignment": {},
        "submissions.Worksheet": {"student": student},
        "submissions.Work": {"student": student},
        "submissions.Submission": {},
        "submissions.Grade": {},
        "submissions.Mark": {},
        "submissions.Override": {},
        "submissions.Reopening": {},
        "submissions.Attachment": {},
        "submissions.StockComment": {},
        "variants.StudentVariant": {"student": student},
    }
    return {
        label: list(apps.get_model(label).objects.filter(**where).order_by("pk").values())
        for label, where in owned.items()
    }


@pytest.mark.parametrize("who", ["stranger", "classmate", "other instructor"])
def test_no_route_shows_or_changes_anothers_work(table, student, classmate, other_instructor, who):
    user = {"classmate": classmate.user, "other instructor": other_instructor}.get(who)
    closed = {
        "stranger": dict.fromkeys(("own", "group", "private", "staff", "taught"), "login"),
        "classmate": {"private": 404, "staff": "login", "taught": "login"},
        "other instructor": {"group": 404, "private": 404, "taught": 404},
    }[who]
    version = student.works.get().latest
    form = {
        "decision": "accepted",
        "score": 5,
        "post": "yes",
        "archive": "yes",
        "do": "unlink",
        "student": student.pk,
        f"student-{student.pk}": 1,
        "owner": owner_token(user or student.user),
    }
    before = state(student)
    for name, (address, kind) in table.items():
        posts = [form]
        if name == "admin:submissions_submission_changelist":
            posts = [form | {"action": "accept_selected", "_selected_action": version.pk}]
        elif name.endswith("changelist") and name[6:-11] not in SHARED_MODELS:
            everything = {"_selected_action": 1, "select_across": 1}
            posts = [form | everything | {"action": "delete_selected"}]
        for data in (None, *posts):
            client = Client()
            if user:
                client.force_login(user)
            if name == "autosave":
                body = {"owner": owner_token(user or student.user), "changes": {}}
                answer = client.post(address, body, "application/json")
            elif data and not (kind == "staff" and name.endswith("delete")):
                answer = client.post(address, data)
            else:
                answer = client.get(address, {"code": version.code} if "find" in name else {})
            if closed.get(kind) == "login":
                assert answer.status_code == 401 or "login/" in answer.url, name
            elif kind in closed:
                assert answer.status_code == 404, name
            elif kind == "administrator":
                assert answer.status_code in (403, 404) or "login/" in answer.url, name
            assert answer.status_code < 500 or name == "healthz", name
            if not answer.streaming:
                assert not [secret for secret in SECRETS if secret in answer.text], name
                assert str(version.pk) not in answer.get("Location", "") or kind != "staff", name
                assert answer["Content-Security-Policy"] == POLICY or name in LAUNCHES
    assert state(student) == before


def test_those_addresses_do_hold_the_work_for_its_instructor(table, instructor, client):
    client.force_login(instructor)
    for name, (address, kind) in table.items():
        if kind in ("private", "taught") and "user" not in name and not name.endswith("delete"):
            assert client.get(address, follow=True).status_code == 200, name


def test_the_only_admin_actions_are_those_tried_above(rf, administrator):
    (request := rf.get("/")).user = administrator
    actions = {name for each in admin.site._registry.values() for name in each.get_actions(request)}
    assert actions == {"accept_selected", "delete_selected"}


def test_no_stored_file_has_a_public_address(client, student, lab2):
    name = attach(student, lab2, "эскиз.png", image("PNG")).file.name
    client.force_login(student.user)
    for prefix in ("/", "/media/", "/files/", "/static/", "/static/../data/files/"):
        assert client.get(prefix + name).status_code == 404
