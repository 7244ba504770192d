"""The instructor's pages with 3,000 students and 15,000 submissions.

python -m benchmarks.desk

Every version carries the frozen content of a real one, so the database has its true size. The
pages are fetched by an administrator, who sees all 120 groups.
"""

import itertools
from datetime import timedelta
from functools import partial

from .harness import installation, milliseconds, summary

GROUPS, STUDENTS = 120, 25


def populate() -> None:
    from django.db import connection, transaction
    from django.utils import timezone

    from labs.people.codes import random_code
    from labs.people.models import Group, Student, User
    from labs.site.running.demo.group import create_demo_group
    from labs.submissions.models import Grade, Snapshot, Submission, Work
    from labs.works.models import AssignedLab, Assignment

    demo = create_demo_group()
    grader, course = demo.instructors.get(), demo.assignments.get().course
    samples = {v.work.assigned_lab.lab_id: v for v in Submission.objects.all()}
    copy = (
        f"INSERT INTO {Snapshot._meta.db_table} (submission_id, review, record) "
        f"SELECT %s, review, record FROM {Snapshot._meta.db_table} WHERE submission_id = %s"
    )
    due = timezone.now() - timedelta(days=1)
    for index in range(GROUPS):
        with transaction.atomic(), connection.cursor() as cursor:
            group = Group.objects.create(name=f"Invented-{index}")
            assignment = Assignment.objects.create(group=group, course=course)
            labs = AssignedLab.objects.bulk_create(
                AssignedLab(assignment=assignment, lab=lab, deadline=due)
                for lab in course.labs.all()
            )
            users = User.objects.bulk_create(
                User(username=f"s{index}-{n}", last_name=f"Invented{n}") for n in range(STUDENTS)
            )
            students = Student.objects.bulk_create(
                Student(user=user, group=group, number=n) for n, user in enumerate(users, start=1)
            )
            works = Work.objects.bulk_create(
                Work(student=student, assigned_lab=lab, state="submitted")
                for student, lab in itertools.product(students, labs)
            )
            versions = Submission.objects.bulk_create(
                Submission(work=work, version=1, code=random_code(2), steps=15, faults=work.pk % 3)
                for work in works
            )
            graded = [v for v in versions if v.work.assigned_lab.lab.number <= 3]
            terms = {"decision": "accepted", "scale": "five", "max_points": 10, "score": 5}
            grades = [Grade(submission=version, grader=grader, **terms) for version in graded]
            for version, grade in zip(graded, Grade.objects.bulk_create(grades), strict=True):
                version.grade, version.work.state = grade, "accepted"
            for version in versions:
                version.work.latest = version
                cursor.execute(
                    copy, [version.pk.hex, samples[version.work.assigned_lab.lab_id].pk.hex]
                )
            Submission.objects.bulk_update(graded, ["grade"])
            Work.objects.bulk_update(works, ["latest", "state"])


def import_the_largest_list() -> None:
    from labs.people import journal
    from labs.people.models import Group

    surnames = ("".join(letters) for letters in itertools.product("bcdfgklmnp", repeat=4))
    orders = [
        journal.Order(
            Group(name=f"Intake-{index}"),
            [journal.Line(n + 1, next(surnames), "Invented", "") for n in range(STUDENTS)],
        )
        for index in range(journal.lines.MAX_STUDENTS // STUDENTS)
    ]
    time = milliseconds(partial(journal.apply_imports, orders))
    print(f"An import of {len(orders) * STUDENTS} students holds the lock for {time:.0f} ms")


def main() -> None:
    from django.db import connection
    from django.test import Client
    from django.test.utils import CaptureQueriesContext

    from labs.people.models import Group, Student, User
    from labs.submissions.models import Submission

    populate()
    print(f"{Student.objects.count()} students, {Submission.objects.count()} submissions")
    client = Client(headers={"host": "localhost"})
    client.force_login(User.objects.create_superuser("invented"))
    version = Submission.objects.filter(grade=None).latest("created")
    pages = {
        "Queue": "/admin/submissions/submission/",
        "Queue, every version": "/admin/submissions/submission/?state=all",
        "Gradebook": f"/admin/groups/{Group.objects.latest('pk').pk}/",
        "Front page": "/admin/",
        "Grading page": f"/admin/submissions/submission/{version.pk}/change/",
    }
    for title, address in pages.items():
        with CaptureQueriesContext(connection) as captured:
            assert client.get(address).status_code == 200
        queries = len(captured)
        times = [milliseconds(partial(client.get, address)) for _ in range(20)]
        print(f"{title:<21} {summary(times)}, {queries} queries")
    import_the_largest_list()


if __name__ == "__main__":
    with installation():
        main()
