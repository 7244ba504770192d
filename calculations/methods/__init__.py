"""The methods. A package here that defines ``METHOD`` is one; it needs no registration."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache

from calculations.engine.method.declaration import Method

_published: Callable[[str, str], Method | None] = lambda _key, _version: None  # noqa: E731


@cache
def all_methods() -> dict[str, Method]:
    modules = (
        importlib.import_module(f"{__name__}.{module.name}")
        for module in pkgutil.iter_modules(__path__)
    )
    return {module.METHOD.key: module.METHOD for module in modules if hasattr(module, "METHOD")}


def get_method(key: str, version: str = "") -> Method:
    """A shipped method, or a published one: the version with this digest, or else the newest."""
    if method := all_methods().get(key) or _published(key, version):
        return method
    raise KeyError(key)


def find_published_by(source: Callable[[str, str], Method | None]) -> None:
    """The host application keeps the methods that instructors have written."""
    global _published
    _published = source
