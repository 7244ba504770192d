"""Adding a platform: by its figures, or by dynamic registration."""

import hashlib
import secrets
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from .addresses import LIMIT, issuer_meant, origin_of
from .models import Invitation, Platform
from .protocol import claims as c
from .protocol.calls import CallFailed, call
from .protocol.keys import current_key
from .protocol.messages import Refused

INVITATION_LIFE = timedelta(days=7)
CUSTOM = {"patronymic": "$Person.name.middle"}


def tool_addresses(site: str) -> dict[str, str]:
    return {name: site.rstrip("/") + reverse(f"lti:{name}") for name in ("login", "launch", "jwks")}


def register(issuer: str, client_id: str, deployments: list[str], **addresses: str) -> Platform:
    """Again for a known one, it replaces the addresses and adds the deployments.

    Raises ValidationError.
    """
    with transaction.atomic():
        same = {"issuer": issuer_meant(issuer, addresses["auth_url"]), "client_id": client_id}
        platform = Platform.objects.select_for_update().filter(**same).first() or Platform(**same)
        platform.deployments = "\n".join(dict.fromkeys([*platform.deployment_ids, *deployments]))
        vars(platform).update(addresses, keys_fetched=None)
        platform.full_clean(exclude=["keys", "keys_fetched", "keys_missed"])
        platform.save()
    current_key()
    return platform


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


def invite(address: str) -> str:
    """The secret of a link with which the platform at this address registers itself, once."""
    secret, now = secrets.token_urlsafe(24), timezone.now()
    Invitation.objects.filter(expires__lt=now).delete()
    Invitation(_digest(secret), origin_of(address), now + INVITATION_LIFE).save()
    return secret


def _description(site: str) -> dict[str, object]:
    own = tool_addresses(site)
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "client_name": "LiftLab",
        "initiate_login_uri": own["login"],
        "redirect_uris": [own["launch"]],
        "jwks_uri": own["jwks"],
        "scope": " ".join([c.SCORE_SCOPE, c.COLUMN_SCOPES[0], c.ROSTER_SCOPE]),
        c.TOOL: {
            "domain": origin_of(site).partition("://")[2],
            "target_link_uri": own["launch"],
            "claims": ["iss", "sub", "name", "given_name", "family_name"],
            "custom_parameters": CUSTOM,
            "messages": [{"type": c.SELECTION, "target_link_uri": own["launch"]}],
        },
    }


def _register_with(origin: str, address: str, token: str, site: str) -> Platform:
    told = call([origin], "GET", address).json(dict)
    names = (
        "issuer",
        "registration_endpoint",
        "authorization_endpoint",
        "token_endpoint",
        "jwks_uri",
    )
    issuer, endpoint, auth, tokens, keys = found = [c.text(told, name, LIMIT) for name in names]
    # Or one platform could register in another's name.
    if set(map(origin_of, found)) != {origin} or not address.startswith(issuer.rstrip("/") + "/"):
        raise Refused(
            _("The platform’s addresses are not all on the site that the link was made for.")
        )
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    made = call([origin], "POST", endpoint, json=_description(site), headers=headers).json(dict)
    deployment = c.identifier(c.part(made, c.TOOL), "deployment_id")
    client = c.identifier(made, "client_id")
    return register(issuer, client, [deployment], auth_url=auth, token_url=tokens, jwks_url=keys)


def register_dynamically(secret: str, address: str, token: str, site: str) -> Platform:
    """``address`` is that of the platform's OpenID configuration. Raises Refused."""
    rows = Invitation.objects.filter(pk=_digest(secret), expires__gt=timezone.now())
    invitation = rows.first()
    if invitation and origin_of(address) != invitation.origin:
        message = _(
            "This link is to be pasted into the tool’s address field in Moodle at %(site)s."
        )
        raise Refused(message % {"site": invitation.origin})
    if not (invitation and rows.delete()[0]):
        raise Refused(_("This registration link has been used or has expired. Ask for a new one."))
    try:
        return _register_with(invitation.origin, address, token, site)
    except (CallFailed, ValidationError, Refused) as error:
        invitation.save()  # it may be tried again
        reason = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
        raise Refused(reason) from error
