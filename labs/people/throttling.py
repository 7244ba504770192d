"""Failed logins and codes are counted by account, never by address: a classroom shares one."""

import logging
from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.crypto import salted_hmac

from .codes import holder_of
from .logins import folded, logins_like
from .models import User

logger = logging.getLogger(__name__)


class AccessCodeBackend:
    """Checks a slip's code through ``authenticate``, so that it is throttled as a password is."""

    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> User | None:
        code = credentials.get("secret_code")
        return holder_of(credentials["username"], code) if code else None


def _counted_as(typed: str) -> str:
    """What is nobody's login may be a password in the wrong field, so only a hash of it is kept.

    It is counted all the same, or the lock would tell which logins exist.
    """
    name = folded(typed)
    if User.objects.filter(username=name).exists() or logins_like(typed):
        return name
    return "?" + salted_hmac("unknown login", name, algorithm="sha256").hexdigest()[:32]


class Attempts(AxesDatabaseHandler):
    """Lifts a lock by any spelling of the login, for ``axes_reset_username`` too."""

    def reset_attempts(self, *, username: str | None = None, **others: Any) -> int:
        return int(super().reset_attempts(username=username and _counted_as(username), **others))


def account_of(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """A login is taken in many spellings, and none may get tries of its own."""
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return _counted_as(str(typed))


def locked_out(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
    # The library's own line hides every login, and an operator needs it to lift the lock.
    account = account_of(request, getattr(request, "axes_credentials", None))
    logger.warning("The login %r is locked.", account)
    minutes = int(settings.AXES_COOLOFF_TIME.total_seconds() // 60)
    return render(request, "people/locked_out.html", {"minutes": minutes}, status=429)
