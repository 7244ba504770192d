"""Letting the threads of a web process give way to those whose requests are more urgent.

It is for speed alone: the database's locks keep the work safe. Threads share one interpreter, so a
page that is drawn beside a save makes the save twice as long, and with it the write lock.
"""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from django.db import connection

PATIENCE_SECONDS = 0.5  # of one request in all, so that every kind gets through any load
_changed = threading.Condition()
_ranks: list[int] = []  # of the requests that are in this process, waiting or at work


class _Own(threading.local):
    rank = 0
    patience = 0.0


_own = _Own()


@contextmanager
def in_turn(rank: int = 0) -> Iterator[None]:
    """Meanwhile the requests of a later rank give way."""
    with _changed:
        _ranks.append(rank)
    try:
        yield
    finally:
        with _changed:
            _ranks.remove(rank)
            _changed.notify_all()


def give_way() -> None:
    """Long work calls it between its pieces. One that may hold a lock goes straight on."""
    if _own.patience <= 0 or _is_first() or connection.in_atomic_block:
        return
    begun = time.monotonic()
    with _changed:
        _changed.wait_for(_is_first, _own.patience)
    _own.patience -= time.monotonic() - begun


def _is_first() -> bool:
    return min(_ranks, default=_own.rank) >= _own.rank


def _before_query(execute: Callable[..., object], *query: object) -> object:
    give_way()
    return execute(*query)


@contextmanager
def giving_way(rank: int) -> Iterator[None]:
    """At the start, before each query, and wherever ``give_way`` is called."""
    _own.rank, _own.patience = rank, PATIENCE_SECONDS
    try:
        give_way()
        with connection.execute_wrapper(_before_query):
            yield
    finally:
        _own.patience = 0
