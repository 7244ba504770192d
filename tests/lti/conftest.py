"""A registered Moodle with one course. Every name here is invented."""

import pytest
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric import rsa

from labs.lti.models import Context, Person, ToolKey
from labs.lti.protocol import calls
from labs.lti.protocol.keys import key_set
from tests.cast import PASSWORD

from .actions import launch, register, then
from .platforms.moodle import Moodle

PEM = rsa.generate_private_key(65537, 2048).private_bytes(
    forms.Encoding.PEM, forms.PrivateFormat.PKCS8, forms.NoEncryption()
)


@pytest.fixture
def unknown(db, settings):
    """Not registered yet."""
    settings.LANGUAGE_CODE = "en"
    calls._tokens.clear()  # a port may come round again
    with Moodle("http://testserver") as site:
        site.enrol("3", "Наставников", "Олег", "Instructor")
        site.enrol("9", "Образцова", "Анна")
        site.enrol("10", "Соседов", "Борис")
        yield site


@pytest.fixture
def moodle(unknown, lab2):
    """Its activity 1 opens lab 2, and is marked out of 100."""
    ToolKey.objects.create(number=1, pem=PEM.decode())
    register(unknown)
    unknown.tool_keys = key_set()
    unknown.add(f"four-post-screw/{lab2.lab_id}")
    return unknown


@pytest.fixture
def desk(moodle, group):
    """The instructor's browser, once they have linked the course to their group."""
    page = then(launch(moodle, "3"), login="instructor", code=PASSWORD)
    return then(page, group=group.pk).client


@pytest.fixture
def course(desk):
    return Context.objects.get()


@pytest.fixture
def linked(moodle, desk, student):
    then(launch(moodle, "9"), login="student", code=PASSWORD)
    return Person.objects.get(user=student.user)
