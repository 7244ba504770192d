"""Which addresses count as a platform's."""

import ipaddress
import re
from contextlib import suppress
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

LIMIT = 2000  # characters
_PORTS = {"http": 80, "https": 443}
# Parsers disagree on the host of an address with a backslash, a space or a user name in it.
_PLAIN = re.compile(
    r"https?://([a-z0-9_.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?([/?][!-\[\]-~]*)?", re.I | re.A
)


def is_loopback(address: str) -> bool:
    host = urlsplit(address).hostname or ""
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return host == "localhost"


def origin_of(address: object) -> str:
    """Its scheme, host and port; "" unless it is a plain web address."""
    if not (isinstance(address, str) and len(address) <= LIMIT and _PLAIN.fullmatch(address)):
        return ""
    try:
        parts = urlsplit(address.lower())
        usual = f":{_PORTS[parts.scheme]}" if parts.port else ""
    except ValueError:
        return ""
    return f"{parts.scheme}://{parts.netloc.removesuffix(usual)}"


def validate_address(address: str) -> None:
    origin = origin_of(address)
    if not (origin.startswith("https:") or (origin and is_loopback(origin))):
        raise ValidationError(
            _("Give an address that begins with https://. Plain http is for this machine alone.")
        )


def issuer_meant(issuer: str, auth_url: str) -> str:
    """It must match to the letter. Moodle's has no closing stroke, though a browser shows one."""
    return issuer.rstrip("/") if auth_url.endswith("/mod/lti/auth.php") else issuer
