import json
import os
import re
import sqlite3
import threading
import zipfile
from contextlib import closing

import pytest

from tests.lti.platforms.moodle import SCORE, Moodle
from tests.operations.installation import FIRST_BACKUP, POSTGRES, on_server
from tests.site.running.test_serve import eventually
from tests.work import pdf_text

# Every stored row but passing ones, as a list for each table.
EVERYTHING = (
    "{m._meta.label: list(m.objects.order_by('pk').values()) for m in ("
    "User, Student, Assignment, AssignedLab, Extension, StudentVariant, Worksheet, Work, "
    "Submission, Snapshot, Attachment, Grade, Event, Institution, CatalogueRow)}"
)
LAB_3 = "/labs/3/"


def restored(install, archive=FIRST_BACKUP, **options):
    site = install(**options)
    site.run("restore", archive)
    return site


def numbers_and_names(text):
    """A later release may word or break a report otherwise, but must state the same."""
    return set(re.findall(r"\d+,\d+|\d{3,}|Образцова|Tr|4А\w+|Привод выбран", text))


@pytest.mark.parametrize("archive", sorted(FIRST_BACKUP.parent.glob("*.zip")), ids=lambda p: p.stem)
def test_every_releases_backup_restores_migrates_and_prints_the_same_reports(install, archive):
    site = restored(install, archive)
    site.run("migrate", "--check")
    site.ask("Submission.objects.update(pdf='')")  # so that this release prints them
    site.serve()
    student = site.visitor("student")
    for version, text in json.loads(archive.with_suffix(".json").read_text()).items():
        printed = pdf_text(student.request(f"/versions/{version}/report.pdf").body)
        assert numbers_and_names(printed) == numbers_and_names(text)
        assert student.request(f"/versions/{version}/").status == 200
        review = f"/admin/submissions/submission/{version}/change/"
        assert "Привод выбран." in site.visitor("instructor").open(review).body.decode()
    assert "Оценка: <strong>5</strong>" in student.open("/").body.decode()
    assert "Потерян ноль" in student.open("/labs/2/").body.decode()
    assert 'value="1,106"' in student.open(LAB_3).body.decode()
    assert student.save(LAB_3, "conclusions", "После восстановления", "")


def test_a_backup_holds_every_row_and_file_and_the_secret(install, tmp_path):
    site = restored(install)
    site.run("backup", archive := tmp_path / "copy.zip")
    assert archive.stat().st_mode & 0o077 == 0
    copy = restored(install, archive)
    assert copy.ask(EVERYTHING) == site.ask(EVERYTHING)

    def files(of):
        stored = [
            of.folder / "secret",
            *(p for p in (of.folder / "files").rglob("*") if p.is_file()),
        ]
        return {path.relative_to(of.folder): path.read_bytes() for path in stored}

    assert files(copy) == files(site)
    assert len(files(copy)) == 4  # the secret, a report, an image and its picture


def test_a_backup_taken_amid_saves_is_of_one_moment(install, tmp_path):
    site = restored(install)
    site.serve()
    student = site.visitor("student")
    student.open(LAB_3)
    done, acknowledged = threading.Event(), []

    def type_on():
        # Each request writes one number to two tables.
        while not done.is_set() and len(acknowledged) < 2000:
            old, new = str(len(acknowledged) or ""), str(len(acknowledged) + 1)
            fields = ("four-post-screw:chain_speed", "conclusions")
            changes = {name: {"text": new, "bases": [old]} for name in fields}
            body = json.dumps({"owner": student.hidden["owner"], "changes": changes})
            acknowledged.append(student.request(LAB_3 + "save/", body, "application/json").status)

    (typist := threading.Thread(target=type_on)).start()
    try:
        site.run("backup", archive := tmp_path / "busy.zip")
    finally:
        done.set()
        typist.join()
    step, text = restored(install, archive).ask(
        "[Worksheet.objects.get().answers['chain_speed'], "
        "Work.objects.get(assigned_lab=3).texts['conclusions']]"
    )
    assert set(acknowledged) == {200}
    assert step == text
    assert 0 < int(step) <= len(acknowledged)


def rewritten(path, change):
    with zipfile.ZipFile(FIRST_BACKUP) as source, zipfile.ZipFile(path, "w") as target:
        members = {name: source.read(name) for name in source.namelist()}
        change(members)
        for name, content in members.items():
            target.writestr(name, content)
    return path


def test_a_damaged_archive_is_refused_before_anything_is_written(install, tmp_path):
    def newer(members):
        manifest = json.loads(members["manifest.json"])
        manifest["migrations"].append(["people", "9999_future"])
        members["manifest.json"] = json.dumps(manifest)

    whole, grades = FIRST_BACKUP.read_bytes(), "tables/submissions.grade.jsonl"
    (cut := tmp_path / "cut.zip").write_bytes(whole[:-2000])
    (flipped := tmp_path / "flipped.zip").write_bytes(whole[:9000] + b"\0" * 200 + whole[9200:])
    edited = rewritten(tmp_path / "edited.zip", lambda m: m.update({grades: m[grades][:-30]}))
    short = rewritten(tmp_path / "short.zip", lambda members: members.pop(grades))
    site = install()
    for archive in (cut, flipped, edited, short):
        assert "is damaged" in site.refusal("restore", archive)
    assert "newer release" in site.refusal("restore", rewritten(tmp_path / "newer.zip", newer))
    assert "cannot be read" in site.refusal("restore", tmp_path / "absent.zip")
    site.run("restore", FIRST_BACKUP)
    assert "already holds data" in site.refusal("restore", FIRST_BACKUP)


def test_a_backup_that_cannot_be_written_is_one_message(install, tmp_path):
    site = install()
    assert "nothing to save" in site.refusal("backup", tmp_path / "empty.zip")
    assert "was not written" in site.refusal("backup", site.folder / "secret" / "copy.zip")
    assert not list(tmp_path.glob("*.zip"))


@pytest.mark.skipif(bool(POSTGRES), reason="only SQLite is copied")
def test_setup_copies_sqlite_before_migrating_and_only_then(install):
    site = restored(install)
    assert "kept in" not in site.run("setup")
    site.run("migrate", "axes", "zero")
    copy = re.search(r"kept in (.+)\.\n", site.run("setup"))[1]
    with closing(sqlite3.connect(copy)) as before:
        assert before.execute("SELECT count(*) FROM submissions_submission").fetchone() == (2,)
        assert not before.execute("SELECT 1 FROM django_migrations WHERE app = 'axes'").fetchall()


@pytest.mark.skipif(not POSTGRES, reason="needs PostgreSQL: .ci/postgres ./run test")
def test_an_installation_moves_from_sqlite_to_postgresql(install, tmp_path):
    small = restored(install, postgres=False)
    small.run("backup", archive := tmp_path / "move.zip")
    large = restored(install, archive)
    assert large.ask(EVERYTHING) == small.ask(EVERYTHING)
    # New rows must get new numbers, not those of the moved ones.
    assert large.ask("User.objects.create_user('new').pk") > max(
        small.ask("[u.pk for u in User.objects.all()]")
    )


def test_a_backup_makes_its_folder_and_a_stopped_one_leaves_nothing(install, tmp_path):
    site, folder = restored(install), tmp_path / "new" / "folder"
    site.run("backup", folder / "first.zip")
    assert site.ask("Backup.objects.count()") == 1
    # A pipe in place of a stored file holds the next backup in the middle.
    report = next((site.folder / "files").rglob("*.pdf"))
    report.unlink()
    os.mkfifo(report)
    with site.start("backup", folder / "second.zip") as backup:
        eventually(lambda: list(folder.glob(".backup-*/archive")))
        backup.terminate()
        assert "was stopped" in backup.communicate()[1]
    assert [each.name for each in folder.iterdir()] == ["first.zip"]


def test_several_setups_at_once_all_succeed(install):
    site = install()
    setups = [site.start("setup") for _each in range(3)]
    outputs = [each.communicate() for each in setups]
    assert [each.returncode for each in setups] == [0] * 3, outputs
    assert sum("added: 0." in said for said, _errors in outputs) == 2


@pytest.mark.skipif(not POSTGRES, reason="SQLite is always in UTF-8")
def test_a_database_in_another_encoding_is_refused_with_the_remedy(install):
    site = install()
    made = f"CREATE DATABASE {site.database} ENCODING LATIN1 LOCALE 'C' TEMPLATE template0"
    on_server(f"DROP DATABASE {site.database}", made)
    assert "createdb -E UTF8" in site.refusal("restore", FIRST_BACKUP)


def test_a_restored_site_sends_moodle_the_grade_that_was_due_with_the_same_key(install, tmp_path):
    site = restored(install)
    with Moodle("") as moodle:
        moodle.enrol("9", "Образцова", "Анна")
        item = moodle.add("four-post-screw")
        site.run("register_platform", *moodle.flags)
        column = moodle.service(f"lineitems/{item}/lineitem")
        code = f"""
import json
from django.utils import timezone
from labs.lti.protocol.keys import key_set
student = Student.objects.get(user__username="student")
Person.objects.create(issuer={moodle.url!r}, subject="9", user=student.user)
course = Platform.objects.get().contexts.create(group=student.group, scopes=[{SCORE!r}])
activity = course.activities.create(column_url={column!r})
activity.deliveries.create(student=student, score=[4, 5], due=timezone.now())
print(json.dumps(key_set()))
"""
        moodle.tool_keys = json.loads(site.run("shell", "-v0", "-c", code))
        site.run("backup", archive := tmp_path / "copy.zip")
        restored(install, archive).serve()
        assert eventually(lambda: moodle.grades) == {(item, "9"): 80}
