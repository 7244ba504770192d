"""The standard's names, and reading a platform's JSON without trusting its shape."""

from collections.abc import Mapping
from typing import Any

from labs.lti.models import ID_LIMIT
from labs.submissions.worksheet.saving import UNSTORABLE

_SPEC = "https://purl.imsglobal.org/spec"
LTI, DEEP = f"{_SPEC}/lti/claim/", f"{_SPEC}/lti-dl/claim/"
GRADES, ROSTER = f"{_SPEC}/lti-ags/claim/endpoint", f"{_SPEC}/lti-nrps/claim/namesroleservice"
TOOL = f"{_SPEC}/lti-tool-configuration"
SCORE_SCOPE = f"{_SPEC}/lti-ags/scope/score"
COLUMN_SCOPES = (f"{_SPEC}/lti-ags/scope/lineitem.readonly", f"{_SPEC}/lti-ags/scope/lineitem")
ROSTER_SCOPE = f"{_SPEC}/lti-nrps/scope/contextmembership.readonly"
LAUNCH, SELECTION = "LtiResourceLinkRequest", "LtiDeepLinkingRequest"
VERSION = "1.3.0"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"

Claims = Mapping[str, Any]


def part(claims: object, name: str) -> Claims:
    found = claims.get(name) if isinstance(claims, Mapping) else None
    return found if isinstance(found, Mapping) else {}


def text(claims: Claims, name: str, limit: int = ID_LIMIT) -> str:
    found = claims.get(name)
    return UNSTORABLE.sub("", str(found))[:limit] if type(found) in (str, int) else ""


def identifier(claims: Claims, name: str) -> str:
    """Whole or not at all: two that were cut or cleaned might become one."""
    found = text(claims, name)
    return found if found == str(claims.get(name)) else ""


def texts(claims: Claims, name: str) -> list[str]:
    found = claims.get(name)
    members = found if isinstance(found, list) else []
    return [UNSTORABLE.sub("", each) for each in members if isinstance(each, str)]


def has_role(roles: list[str], role: str) -> bool:
    """In this course. What somebody is in the institution or the system counts for nothing."""
    own = (role, f"{_MEMBERSHIP}#{role}")
    return any(each in own or each.startswith(f"{_MEMBERSHIP}/{role}#") for each in roles)


def names_in(claims: Claims, patronymic: str = "") -> dict[str, str]:
    """A site with no field for the patronymic often keeps it after the given name."""
    last, given = (" ".join(text(claims, n, 150).split()) for n in ("family_name", "given_name"))
    first, _space, rest = given.partition(" ")
    if patronymic.startswith("$"):  # the platform has no such variable
        patronymic = ""
    middle = text(claims, "middle_name", 150) or patronymic[:150]
    return {
        "last_name": last or " ".join(text(claims, "name", 150).split()),
        "first_name": given if middle and middle != rest else first,
        "middle_name": middle or rest,
    }
