"""Django's session and its user, read through ``lookups``: every saved answer begins with them."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.utils import timezone

from .lookups import row_of
from .models import User

BACKEND = f"{__name__}.PasswordBackend"  # for a login that was proved without a password


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        found = row_of(Session, session_key=self.session_key or "")
        if found and found.expire_date > timezone.now():
            return found
        self._session_key = None
        return None


class PasswordBackend(ModelBackend):
    """Django's own stays listed after it, since the sessions of a release name that one."""

    def authenticate(self, request: HttpRequest | None, *args: Any, **credentials: Any) -> User:
        if user := super().authenticate(request, *args, **credentials):
            return user
        raise PermissionDenied  # or the next backend would hash the password again

    def get_user(self, user_id: int) -> User | None:
        user = row_of(User, id=user_id)
        return user if user and self.user_can_authenticate(user) else None
