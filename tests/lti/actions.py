"""What a browser and a worker do, without either."""

from datetime import timedelta
from io import StringIO
from urllib.parse import parse_qsl, urlsplit

from bs4 import BeautifulSoup
from django.core.management import call_command
from django.test import Client
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from labs.lti import grades
from labs.lti.models import Delivery


def register(platform):
    call_command("register_platform", *platform.flags, stdout=StringIO())


def begin(moodle, client, user, item):
    """The authentication request that the tool sends the browser to."""
    answer = client.post("/lti/login/", moodle.login_fields(user, item))
    assert answer.url.startswith(moodle.details["auth_url"] + "?")
    return dict(parse_qsl(urlsplit(answer.url).query))


def launch(moodle, user, item="1", client=None, changes=None, sign=None):
    """The page where it ends. With no item it asks for a selection; a claim of None is left out."""
    client = client or Client()
    asked = begin(moodle, client, user, item)
    claims = {k: v for k, v in (moodle.claims(asked) | (changes or {})).items() if v is not None}
    fields = {"state": asked["state"], "id_token": (sign or moodle.sign)(claims)}
    return client.post("/lti/launch/", fields, follow=True)


def then(page, **fields):
    return page.client.post(where(page), fields, follow=True)


def where(page):
    return page.request["PATH_INFO"]


def user_of(page):
    return int(page.client.session.get("_auth_user_id", 0))


def fields_of(page):
    """As the browser would send them."""
    soup = BeautifulSoup(page.text, "html.parser")
    hidden = {each["name"]: each["value"] for each in soup.select("input[type=hidden][value]")}
    chosen = soup.select("select[name] > option[selected]")
    return hidden | {each.parent["name"]: each["value"] for each in chosen}


def work_off(*, wait=False):
    """Run the tasks of this package that are due. ``wait`` lets the next retry's time come."""
    tasks = DBTaskResult.objects.filter(task_path__startswith=grades.__name__)
    if wait:
        past = timezone.now() - timedelta(seconds=1)
        Delivery.objects.filter(due__isnull=False).update(due=past)
        tasks.update(run_after=past)
    while row := tasks.ready().order_by("enqueued_at").first():
        task = row.task
        tasks.filter(pk=row.pk).delete()
        task.call(*row.args_kwargs["args"])
