import time
from datetime import timedelta

import jwt
import pytest
from django.test import Client
from django.utils import timezone

from labs.lti.models import Handshake, Platform
from labs.lti.protocol import calls
from labs.site.middleware.policy import POLICY

from .actions import begin, fields_of, launch, register, user_of
from .platforms.moodle import DEEP, LTI, Moodle
from .platforms.server import KEYS, Answer, Site

pytestmark = pytest.mark.usefixtures("linked")


def refused(page, reason):
    assert (page.status_code, user_of(page)) == (403, 0)
    assert reason in page.text


@pytest.mark.parametrize(
    "sign",
    [
        lambda claims: jwt.encode(claims, KEYS[1], "RS256", {"kid": "key-0"}),
        lambda claims: jwt.encode(claims, KEYS[1], "RS256", {"kid": "key-1"}),
        lambda claims: jwt.encode(claims, None, "none", {"kid": "key-0"}),
        lambda claims: jwt.encode(claims, "a secret of thirty-two characters", "HS256"),
        lambda claims: "not.a.token",
        lambda claims: "Я" * 9,
    ],
)
def test_a_forged_token_is_refused(moodle, sign):
    refused(launch(moodle, "9", sign=sign), "not signed by Moodle")


def test_a_signed_token_that_is_wrong_is_refused(moodle):
    now = int(time.time())
    selection = {
        LTI + "message_type": "LtiDeepLinkingRequest",
        DEEP + "deep_linking_settings": {"deep_link_return_url": "https://other.example/"},
    }
    for changes, reason in [
        ({"iat": now - 300, "exp": now - 130}, "has expired"),
        ({"iat": now + 300, "exp": now + 360}, "clock is wrong"),
        ({"exp": None}, "incomplete"),
        ({"aud": "another"}, "another tool"),
        ({"aud": [moodle.client_id, "another"]}, "another tool"),
        ({"azp": "another"}, "another tool"),
        ({"iss": moodle.url[:-1]}, "another tool"),
        ({"nonce": "another"}, "used already"),
        ({"nonce": None}, "used already"),
        ({LTI + "deployment_id": "<b>"}, "“&lt;b&gt;” is not registered"),
        ({LTI + "target_link_uri": "https://other.example/"}, "another site"),
        ({LTI + "version": "1.1"}, "not supported"),
        ({LTI + "message_type": ["LtiResourceLinkRequest"]}, "not supported"),
        ({LTI + "resource_link": "1"}, "incomplete"),
        ({LTI + "context": None}, "in which course"),
        ({"sub": None}, "who you are"),
        ({"sub": "9\0"}, "who you are"),
        (selection, "another site"),
    ]:
        refused(launch(moodle, "9", changes=changes), reason)


@pytest.mark.parametrize("drift", [-110, 110])
def test_a_clock_may_be_nearly_two_minutes_off(moodle, student, drift):
    now = int(time.time()) + drift
    assert user_of(launch(moodle, "9", changes={"iat": now, "exp": now + 5})) == student.user_id


def test_claims_of_any_shape_cause_no_crash(moodle):
    for name in moodle.claims(begin(moodle, Client(), "9", "1")):
        for odd in (7, [{}], "\0" + "я" * 3000, {"id": {}, "work": "x/\0", "scope": ["\ud800"]}):
            if not (name == "iss" and not isinstance(odd, str)):  # PyJWT will not sign that
                assert launch(moodle, "9", changes={name: odd}).status_code in (200, 403), name


def test_a_launch_works_once_in_the_browser_that_began_it(moodle, student):
    own, other = Client(), Client()
    asked = begin(moodle, own, "9", "1")
    cookies = {name: each.value for name, each in own.cookies.items()}
    fields = {"state": asked["state"], "id_token": moodle.sign(moodle.claims(asked))}
    refused(other.post("/lti/launch/", fields), "another browser")
    passed_on = other.post("/lti/launch/", fields, headers={"Origin": moodle.url})
    refused(other.post("/lti/launch/", fields_of(passed_on)), "another browser")
    assert user_of(own.post("/lti/launch/", fields)) == student.user_id
    other.cookies.load(cookies)
    refused(other.post("/lti/launch/", fields), "used already")
    fresh = begin(moodle, other, "9", "1")["state"]
    refused(other.post("/lti/launch/", fields | {"state": fresh}), "used already")


def test_two_tabs_launch_at_once_but_not_an_hour_later(moodle, student, client):
    def finish(asked):
        token = moodle.sign(moodle.claims(asked))
        return client.post("/lti/launch/", {"state": asked["state"], "id_token": token})

    first, second, third = (begin(moodle, client, "9", "1") for _tab in range(3))
    assert [finish(first).status_code, finish(second).status_code] == [302, 302]
    Handshake.objects.update(created=timezone.now() - timedelta(hours=1))
    assert finish(third).status_code == 403


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"iss": "https://other.example"}, "not registered here"),
        ({"client_id": "another"}, "not registered here"),
        ({"lti_deployment_id": "2"}, "“2” is not registered"),
        ({"target_link_uri": "https://other.example/"}, "another site"),
        ({"target_link_uri": "http://testserver@other.example/"}, "another site"),
        ({"login_hint": ""}, "incomplete"),
    ],
)
def test_a_login_for_anything_foreign_is_not_redirected(moodle, client, changes, reason):
    refused(client.get("/lti/login/", moodle.login_fields("9", "1") | changes), reason)


def test_another_platforms_person_with_the_same_id_is_somebody_else(moodle):
    with Moodle(moodle.tool) as second:
        second.people, second.items = moodle.people, moodle.items
        register(second)
        refused(launch(second, "9"), "has not linked this course")
        refused(launch(second, "9", changes={"iss": moodle.url}), "another tool")


def test_a_new_key_is_fetched_but_not_for_every_unknown_one(moodle, student):
    moodle.key = 1
    assert user_of(launch(moodle, "9")) == student.user_id
    moodle.log.clear()
    for kid in "abc":
        launch(moodle, "9", sign=lambda c, kid=kid: jwt.encode(c, KEYS[0], "RS256", {"kid": kid}))
    assert moodle.log == []


def drip():
    for _piece in range(200):
        time.sleep(0.02)
        yield b" "


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        (Answer(iter([b" " * 3_000_000])), "2048 KiB"),
        (Answer(drip()), "did not answer"),
        (Answer(time.sleep(1) or b"" for _piece in range(1)), "did not answer"),
        (Answer("<html>"), "could not be read"),
        (Answer(status=503), "HTTP 503"),
    ],
)
def test_a_call_is_bounded(moodle, monkeypatch, answer, reason):
    if reason == "did not answer":
        monkeypatch.setattr(calls, "SECONDS", 0.2)
    Platform.objects.update(keys_fetched=None)
    moodle.faults["certs.php"] = answer
    refused(launch(moodle, "9"), reason)


def test_a_redirect_is_not_followed(moodle):
    Platform.objects.update(keys_fetched=None)
    with Site() as other:
        moodle.faults["certs.php"] = Answer(status=302, headers={"Location": other.url})
        refused(launch(moodle, "9"), "HTTP 302")
    assert other.log == []


def test_only_the_launch_may_be_framed_and_only_by_the_platform(moodle, client):
    framed = {"Sec-Fetch-Dest": "iframe"}
    page = client.post("/lti/login/", moodle.login_fields("9", "1"), headers=framed)
    assert "Open in a new window" in page.text and "X-Frame-Options" not in page
    assert page["Content-Security-Policy"].endswith(f"frame-ancestors {moodle.url}")
    assert launch(moodle, "10")["Content-Security-Policy"].endswith("frame-ancestors 'none'")
    assert launch(moodle, "9")["Content-Security-Policy"] == POLICY
