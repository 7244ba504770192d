import re
from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from labs.lti.addresses import origin_of
from labs.lti.models import Invitation, Platform, ToolKey
from labs.lti.registering import invite

from .actions import launch, register, where
from .platforms.moodle import COLUMNS, ROSTER, SCORE
from .platforms.server import Answer, Site


@pytest.fixture
def admin(client, administrator):
    client.force_login(administrator)
    return client


def open_link(moodle, secret, address=None):
    address = address or f"{moodle.url}/mod/lti/openid-configuration.php"
    query = {"openid_configuration": address, "registration_token": "a-registration-token"}
    return Client().get("/lti/register/", query | {"invitation": secret})


def test_it_is_off_until_a_platform_is_registered(unknown, client):
    for route in ("login", "launch", "jwks", "account", "group", "choose"):
        assert client.get(f"/lti/{route}/").status_code == 404
    assert not ToolKey.objects.exists()
    register(unknown)
    (key,) = client.get("/lti/jwks/").json()["keys"]
    assert set(key) == {"kty", "n", "e", "kid", "alg", "use"}
    Platform.objects.update(active=False)
    assert client.post("/lti/login/", unknown.login_fields("9", "1")).status_code == 404


def test_the_command_run_again_adds_a_deployment_and_keeps_the_key(unknown):
    register(unknown)
    key, unknown.deployment = ToolKey.objects.get().pem, "2"
    call_command("register_platform", *unknown.flags, f"--issuer={unknown.url}/", stdout=StringIO())
    assert Platform.objects.get().deployment_ids == ["1", "2"]
    assert ToolKey.objects.get().pem == key


@pytest.mark.parametrize(
    "address", ["http://moodle.example", "moodle.example", "ftp://127.0.0.1", "https://a@b.example"]
)
def test_the_command_refuses_an_address_that_is_not_https(unknown, address):
    unknown.url = address
    with pytest.raises(CommandError, match="https://"):
        register(unknown)
    assert not Platform.objects.exists()


@pytest.mark.parametrize(
    ("address", "origin"),
    [
        ("HTTPS://Moodle.Example:443/a?b", "https://moodle.example"),
        ("https://moodle.example:8443", "https://moodle.example:8443"),
        ("http://[::1]:81/", "http://[::1]:81"),
        ("https://moodle.example@other.example/", ""),
        ("https://moodle.example\\@other.example/", ""),
        ("https://moodle.example;script-src *", ""),
        ("https://moodle.example/\n", ""),
        ("https://moodle.example:99999", ""),
        ("javascript:alert(1)", ""),
        (None, ""),
    ],
)
def test_an_address_is_read_one_way_or_not_at_all(address, origin):
    assert origin_of(address) == origin


def test_the_form_registers_a_platform_that_then_launches(unknown, admin):
    fields = unknown.details | {"deployments": "1", "active": "on"}
    page = admin.post("/admin/lti/platform/add/", fields, follow=True)
    assert where(page) == "/lti/settings/" and unknown.url in page.text
    for text in ("/lti/login/", "/lti/launch/", "/lti/jwks/", "BEGIN PUBLIC KEY"):
        assert text in page.text
    assert "PRIVATE" not in page.text
    assert where(launch(unknown, "3", None)) == "/lti/account/"


def test_only_an_administrator_sees_the_settings(moodle, desk):
    for address in ("/lti/settings/", "/admin/lti/platform/add/", "/admin/lti/platform/1/change/"):
        assert desk.get(address).status_code in (403, 404)
    assert desk.post("/lti/settings/", {"rotate": ""}).status_code == 404


def test_a_link_registers_moodle_once(unknown, admin):
    page = admin.post("/lti/settings/", {"address": unknown.url + "/my/"})
    secret = re.search(r"invitation=([\w-]+)", page.text)[1]
    answer = open_link(unknown, secret)
    assert f"frame-ancestors {unknown.url}" in answer["Content-Security-Policy"]
    assert set(unknown.scopes) == {SCORE, COLUMNS, ROSTER}
    assert unknown.registered["redirect_uris"] == ["http://testserver/lti/launch/"]
    assert where(launch(unknown, "3", None)) == "/lti/account/"
    assert "has been used" in open_link(unknown, secret).text
    assert len(unknown.calls("openid-registration.php")) == 1


def test_no_call_is_made_without_a_live_link_for_that_site(unknown):
    secret = invite(unknown.url)
    with Site() as other:
        assert open_link(unknown, secret, f"{other.url}/configuration").status_code == 403
    assert open_link(unknown, "a-guess").status_code == 403
    Invitation.objects.update(expires=timezone.now() - timedelta(seconds=1))
    assert open_link(unknown, secret).status_code == 403
    assert unknown.log == other.log == []


@pytest.mark.parametrize("name", ["issuer", "registration_endpoint", "token_endpoint", "jwks_uri"])
def test_a_platform_cannot_register_anothers_address_and_the_link_is_kept(unknown, name):
    secret = invite(unknown.url)
    with Site() as other:
        told = unknown.page_openid_configuration(None).body | {name: other.url}
        unknown.faults["configuration.php"] = Answer(told)
        assert "not all on the site" in open_link(unknown, secret).text
    assert other.log == [] and not Platform.objects.exists()
    unknown.faults.clear()
    assert open_link(unknown, secret).status_code == 200


def test_a_replaced_key_stays_published_until_the_next_one(moodle, admin):
    def published():
        return [key["kid"] for key in admin.get("/lti/jwks/").json()["keys"]]

    (first,) = published()
    admin.post("/lti/settings/", {"rotate": ""})
    second, kept = published()
    admin.post("/lti/settings/", {"rotate": ""})
    assert kept == first and published()[1:] == [second]
