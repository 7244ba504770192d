"""Verifying a platform's launch, and answering its request for a selection."""

import secrets
from datetime import timedelta
from typing import Any

import jwt
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from labs.lti.addresses import origin_of
from labs.lti.models import Platform

from . import claims as c
from .calls import CallFailed, call
from .keys import ALGORITHM, signed

SKEW = timedelta(minutes=2)
KEYS_KEPT = timedelta(hours=1)  # so that a key that the platform has withdrawn stops working
ASKING_AGAIN = timedelta(seconds=10)  # at the soonest, for a key that is not known


class Refused(Exception):
    """The message is for the person at the browser."""


def _fetch_keys(platform: Platform) -> None:
    try:
        found = call(platform.origins, "GET", platform.jwks_url).json(dict).get("keys")
    except CallFailed as failure:
        raise Refused(_("Moodle’s keys could not be fetched.") + f" {failure}") from failure
    keys = [each for each in found if isinstance(each, dict)] if isinstance(found, list) else []
    fields = ("kid", "kty", "n", "e")
    platform.keys = [{name: c.text(key, name, 2000) for name in fields} for key in keys[:50]]
    Platform.objects.filter(pk=platform.pk).update(keys=platform.keys, keys_fetched=timezone.now())


def _key_of(platform: Platform, wanted: object) -> Any:
    def known() -> Any:
        fitting = [key for key in platform.keys if wanted in (key["kid"], None)]
        return fitting[0] if len(fitting) == 1 else None

    now, fetched = timezone.now(), platform.keys_fetched
    if fetched is None or now - fetched > KEYS_KEPT:
        _fetch_keys(platform)
    elif not known():
        long_ago = Q(keys_missed=None) | Q(keys_missed__lt=now - ASKING_AGAIN)
        if Platform.objects.filter(long_ago, pk=platform.pk).update(keys_missed=now):
            _fetch_keys(platform)
    if not (key := known()):
        raise jwt.InvalidKeyError
    return jwt.PyJWK(key, ALGORITHM).key


def _decoded(platform: Platform, token: str) -> c.Claims:
    try:
        return jwt.decode(
            token,
            _key_of(platform, jwt.get_unverified_header(token).get("kid")),
            [ALGORITHM],
            audience=platform.client_id,
            issuer=[platform.issuer],
            leeway=SKEW,
            options={"require": ["exp", "iat", "iss", "aud"]},
        )
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise Refused(
            _("The launch has expired. If this happens again, one server’s clock is wrong.")
        ) from None
    except (jwt.InvalidAudienceError, jwt.InvalidIssuerError):
        raise Refused(_("The launch was meant for another tool.")) from None
    except (jwt.PyJWTError, ValueError, TypeError, OverflowError, RecursionError):
        raise Refused(_("The launch is incomplete, or is not signed by Moodle.")) from None


def require_deployment(platform: Platform, deployment: str) -> None:
    if deployment not in platform.deployment_ids:
        message = _("The deployment “%(name)s” is not registered here.")
        raise Refused(message % {"name": deployment[:60]})


def require_own(address: object, site: str) -> None:
    if origin_of(address) != origin_of(site):
        raise Refused(_("The launch leads to another site."))


def verified(platform: Platform, token: str, nonce: str, site: str) -> c.Claims:
    """Raises Refused. ``site`` is this installation's address."""
    claims = _decoded(platform, token)
    alone = isinstance(claims["aud"], str) or len(claims["aud"]) == 1
    if claims.get("azp", platform.client_id if alone else None) != platform.client_id:
        raise Refused(_("The launch was meant for another tool."))
    if claims.get("nonce") != nonce:
        raise Refused(_("This launch has been used already, or has expired."))
    require_deployment(platform, c.identifier(claims, c.LTI + "deployment_id"))
    kind = claims.get(c.LTI + "message_type")
    if kind not in (c.LAUNCH, c.SELECTION) or claims.get(c.LTI + "version") != c.VERSION:
        raise Refused(_("This kind of LTI message is not supported."))
    require_own(claims.get(c.LTI + "target_link_uri", site), site)
    if not (c.identifier(claims, "sub") and c.identifier(c.part(claims, c.LTI + "context"), "id")):
        raise Refused(_("Moodle did not say who you are and in which course. Log in there first."))
    if kind == c.LAUNCH and not c.identifier(c.part(claims, c.LTI + "resource_link"), "id"):
        raise Refused(_("The launch is incomplete, or is not signed by Moodle."))
    back = c.part(claims, c.DEEP + "deep_linking_settings").get("deep_link_return_url")
    if kind == c.SELECTION and origin_of(back) not in platform.origins:
        raise Refused(_("The launch leads to another site."))
    return claims


def selection(platform: Platform, deployment: str, asked: c.Claims, items: list[Any]) -> str:
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_urlsafe(24),
        c.LTI + "deployment_id": deployment,
        c.LTI + "message_type": "LtiDeepLinkingResponse",
        c.LTI + "version": c.VERSION,
        c.DEEP + "content_items": items,
    }
    return signed(claims | ({c.DEEP + "data": asked["data"]} if "data" in asked else {}))
