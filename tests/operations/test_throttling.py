from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.test import Client
from django.utils import timezone

from labs.people.codes import issue_code
from tests.cast import PASSWORD

NEW = "три-синих-домкрата"


def log_in(login, password, address="/login/"):
    return Client().post(address, {"username": login, "password": password}).status_code


def use_code(login, code):
    form = {"login": login, "code": code, "password": NEW, "again": NEW}
    return Client().post("/activate/", form).status_code


@pytest.mark.parametrize("login", ["student", "instructor"])
def test_ten_failures_close_an_account_for_a_while(student, login, caplog):
    spellings = [login, login.upper()] * 5
    assert [log_in(spelling, "wrong") for spelling in spellings] == [200] * 9 + [429]
    assert log_in(login, PASSWORD) == 429
    assert f"The login '{login}' is locked." in caplog.text
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert log_in(login, PASSWORD) == 302


def test_the_admin_has_no_door_of_its_own(instructor):
    client = Client()
    answer = client.post("/admin/login/", {"username": "instructor", "password": PASSWORD})
    assert answer.url.startswith("/login/")
    assert "sessionid" not in client.cookies


def test_a_classroom_behind_one_address_is_not_locked_out(student, classmate):
    for attempt in range(40):
        log_in(f"typo{attempt % 4}" if attempt % 2 else "classmate", "wrong")
    assert (log_in("classmate", PASSWORD), log_in("student", PASSWORD)) == (429, 302)


def test_codes_are_throttled_and_a_new_slip_opens_the_account(student):
    code = issue_code(student.user)
    assert [use_code("student", "AAAA-AAAA-AAAA") for _try in range(10)][-2:] == [200, 429]
    assert (use_code("student", code), log_in("student", PASSWORD)) == (429, 429)
    kept = str(list(AccessAttempt.objects.values()))
    assert not any(secret in kept for secret in (code, "AAAA-AAAA", NEW, PASSWORD))
    assert use_code("student", issue_code(student.user)) == 302
