"""Keeping a class that logs in from holding up the answers of those who are at work.

The web server's many threads only read requests and write replies. The work is done by a few
threads in each lane, so a request waits behind its own kind, and the database has few connections.
"""

import io
import re
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from labs.submissions.worksheet.turns import giving_way, in_turn

SERVER_THREADS = 128
_SMALL = 1024 * 1024  # a body that is read before its request takes a lane's thread


class Lane(NamedTuple):
    requests: str
    rank: int  # it gives way to the lanes of an earlier one
    threads: int = 1  # they share one interpreter, so more would only slow each other


# Those who are at work go before those who are coming in.
_LANES = {
    "saves": Lane(r"POST /labs/\d+/save/", 0),
    "submissions": Lane(r"POST /labs/\d+/submit/", 0),
    "leaving": Lane(r"GET /(labs/\d+/submit|versions/[-\w]+)/", 1),
    "pages": Lane(r"GET /(labs/\d+/)?", 2),
    "logins": Lane(r"(GET|POST) /login/", 3),
    "others": Lane(r"(?s).*", 3, threads=8),  # these mostly wait, for a file or a document
}


def _is_small(environ: WSGIEnvironment) -> bool:
    length = environ.get("CONTENT_LENGTH") or "0"
    return length.isdecimal() and len(length) < 10 and int(length) <= _SMALL


def in_lanes(application: WSGIApplication) -> WSGIApplication:
    # A pool starts its threads when it is first used, which is after the server has forked.
    lanes = [
        (re.compile(lane.requests), lane.rank, ThreadPoolExecutor(lane.threads, name))
        for name, lane in _LANES.items()
    ]

    def work(rank: int, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with giving_way(rank):
            return application(environ, start_response)

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        asked = ""
        if _is_small(environ):
            body = environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0))
            environ["wsgi.input"] = io.BytesIO(body)
            asked = f"{environ['REQUEST_METHOD']} {environ['PATH_INFO']}"
        rank, pool = next((rank, pool) for kind, rank, pool in lanes if kind.fullmatch(asked))
        with in_turn(rank):
            return pool.submit(work, rank, environ, start_response).result()

    return dispatch
