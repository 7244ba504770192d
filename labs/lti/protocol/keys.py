"""This installation's keys, and what it signs with them."""

import hashlib
import secrets
import time
from functools import lru_cache
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from labs.lti.models import ToolKey

ALGORITHM = "RS256"
_LIFE, _BACKDATED = 300, 60  # seconds. A platform whose clock is behind refuses a token of "now"


def _add(number: int) -> None:
    pem = rsa.generate_private_key(65537, 2048).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    ToolKey.objects.bulk_create([ToolKey(number, pem.decode())], ignore_conflicts=True)


def current_key() -> ToolKey:
    """Made when it is first needed. Of two that are made at once, one is kept."""
    if not ToolKey.objects.exists():
        _add(1)
    return ToolKey.objects.latest("number")


def rotate() -> None:
    """The last key stays published, for what has been signed with it. Older ones go."""
    last = current_key().number
    _add(last + 1)
    ToolKey.objects.filter(number__lt=last).delete()


@lru_cache(maxsize=4)
def _private(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key


def public_pem(key: ToolKey) -> str:
    form = serialization.PublicFormat.SubjectPublicKeyInfo
    return _private(key.pem).public_key().public_bytes(serialization.Encoding.PEM, form).decode()


def _id_of(key: ToolKey) -> str:
    return hashlib.sha256(public_pem(key).encode()).hexdigest()[:20]


def key_set() -> dict[str, Any]:
    current_key()
    found = []
    for key in ToolKey.objects.all():
        numbers = RSAAlgorithm.to_jwk(_private(key.pem).public_key(), as_dict=True)
        told = {"kid": _id_of(key), "alg": ALGORITHM, "use": "sig"}
        found.append({name: numbers[name] for name in ("kty", "n", "e")} | told)
    return {"keys": found}


def signed(claims: dict[str, Any]) -> str:
    key, now = current_key(), int(time.time())
    fresh = {"iat": now - _BACKDATED, "exp": now + _LIFE, "jti": secrets.token_urlsafe(24)}
    return jwt.encode(claims | fresh, _private(key.pem), ALGORITHM, {"kid": _id_of(key)})
