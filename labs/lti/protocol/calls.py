"""Every request that leaves this installation: to a platform's own addresses, and bounded."""

import json
import time
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple
from urllib.parse import urljoin

import requests
import urllib3

from labs.lti.addresses import is_loopback, origin_of
from labs.lti.models import Delivery, Platform

from .keys import signed

Trouble = Delivery.Trouble

SECONDS = 10  # for connecting, for a silence, and for the whole of a body
BYTES = 2 * 1024 * 1024
PAGES, PAGES_SECONDS = 200, 60
_PASSING = (401, 408, 409, 425, 429)

_tokens: dict[tuple[str, str, str], tuple[str, float]] = {}


class CallFailed(Exception):
    def __init__(self, trouble: Trouble, detail: str = "", status: int = 0) -> None:
        self.trouble, self.detail, self.status = trouble, detail, status

    def __str__(self) -> str:
        return f"{self.trouble.label} ({self.detail})" if self.detail else str(self.trouble.label)

    @property
    def may_pass(self) -> bool:
        if self.trouble is Trouble.REFUSED:
            return self.status in _PASSING
        return self.trouble in (Trouble.UNREACHABLE, Trouble.UNREADABLE)


class Reply(NamedTuple):
    body: bytes
    next: str  # the address of the next page

    def json(self, kind: type) -> Any:
        try:
            found = json.loads(self.body)
        except (ValueError, RecursionError):
            found = None
        if not isinstance(found, kind):
            raise CallFailed(Trouble.UNREADABLE)
        return found


def _body(response: requests.Response) -> bytes:
    body, end = b"", time.monotonic() + SECONDS
    while piece := response.raw.read1(65536, decode_content=True):
        if len(body := body + piece) > BYTES:
            raise CallFailed(Trouble.UNREADABLE, f"> {BYTES // 1024} KiB")
        if time.monotonic() > end:
            raise CallFailed(Trouble.UNREACHABLE)
    return body


def call(origins: Collection[str], method: str, address: str, **options: Any) -> Reply:
    """A redirect is not followed, since it may lead anywhere. Raises CallFailed."""
    if origin_of(address) not in origins:
        raise CallFailed(Trouble.FOREIGN, origin_of(address))
    options |= {"timeout": SECONDS, "allow_redirects": False, "stream": True}
    try:
        with requests.Session() as session:
            session.trust_env = not is_loopback(address)  # a campus may have a proxy
            session.auth = lambda request: request  # or ~/.netrc would replace the token
            with session.request(method, address, **options) as response:
                if not 200 <= (status := response.status_code) < 300:
                    trouble = Trouble.UNREACHABLE if status >= 500 else Trouble.REFUSED
                    raise CallFailed(trouble, f"HTTP {status}", status)
                following = response.links.get("next", {}).get("url", "")
                return Reply(_body(response), following and urljoin(address, following))
    except (OSError, ValueError, urllib3.exceptions.HTTPError) as error:
        raise CallFailed(Trouble.UNREACHABLE, type(error).__name__) from error


def _access_token(platform: Platform, scope: str) -> str:
    key = platform.token_url, platform.client_id, scope
    token, until = _tokens.get(key, ("", 0))
    if time.monotonic() < until:
        return token
    own = {"iss": platform.client_id, "sub": platform.client_id, "aud": platform.token_url}
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": signed(own),
        "scope": scope,
    }
    granted = call(platform.origins, "POST", platform.token_url, data=form).json(dict)
    if not isinstance(token := granted.get("access_token", ""), str) or not token:
        raise CallFailed(Trouble.UNREADABLE)
    life = granted.get("expires_in")
    _tokens[key] = token, time.monotonic() + (min(life, 3600) - 60 if type(life) is int else 0)
    return token


def service(platform: Platform, scope: str, address: str, kind: str, body: object = None) -> Reply:
    """A GET of this media type, or a POST of it."""
    if not platform.active:
        raise CallFailed(Trouble.SWITCHED_OFF)
    if origin_of(address) not in platform.origins:
        raise CallFailed(Trouble.FOREIGN, origin_of(address))

    def ask() -> Reply:
        headers = {"Authorization": f"Bearer {_access_token(platform, scope)}"}
        if body is None:
            return call(platform.origins, "GET", address, headers=headers | {"Accept": kind})
        headers["Content-Type"] = kind
        return call(platform.origins, "POST", address, headers=headers, data=json.dumps(body))

    try:
        return ask()
    except CallFailed as failure:
        # The platform may have dropped a token before its time.
        kept = (
            _tokens.pop((platform.token_url, platform.client_id, scope), None)
            if failure.status == 401
            else None
        )
        if not kept:
            raise
    return ask()


def pages(platform: Platform, scope: str, address: str, kind: str) -> Iterator[Reply]:
    end = time.monotonic() + PAGES_SECONDS
    for _page in range(PAGES):
        yield (reply := service(platform, scope, address, kind))
        if not (address := reply.next):
            return
        if time.monotonic() > end:
            break
    raise CallFailed(Trouble.UNREADABLE, "Link: next")
