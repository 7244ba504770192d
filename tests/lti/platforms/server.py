"""A small web site on 127.0.0.1, for a platform to live on."""

import json
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from cryptography.hazmat.primitives.asymmetric import rsa

KEYS = [rsa.generate_private_key(65537, 2048) for _key in range(2)]


@dataclass
class Asked:
    method: str
    path: str
    query: dict
    headers: object
    body: bytes

    @property
    def form(self):
        return dict(parse_qsl(self.body.decode())) | self.query


@dataclass
class Answer:
    body: object = ""  # a page, JSON, or a generator of bytes
    status: int = 200
    headers: dict = field(default_factory=dict)


def posting(address, fields):
    inputs = "".join(
        f'<input type="hidden" name="{name}" value="{escape(value)}">'
        for name, value in fields.items()
    )
    form = f'<form method="post" action="{escape(address)}">{inputs}</form>'
    return Answer(form + "<script>document.forms[0].submit()</script>")


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        site, parts = self.server.site, urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        asked = Asked(self.command, parts.path, dict(parse_qsl(parts.query)), self.headers, body)
        site.log.append(asked)
        faults = (answer for end, answer in site.faults.items() if asked.path.endswith(end))
        try:
            answer = next(faults, None) or site.answer(asked)
        except Exception as error:
            site.complaints.append(repr(error))
            answer = Answer(repr(error), 400)
        self.send_response(answer.status)
        kind = "text/html; charset=utf-8" if isinstance(answer.body, str) else "application/json"
        for name, value in ({"Content-Type": kind} | answer.headers).items():
            self.send_header(name, value)
        self.end_headers()
        body = json.dumps(answer.body) if isinstance(answer.body, (dict, list)) else answer.body
        with suppress(ConnectionError):
            for piece in [body.encode()] if isinstance(body, str) else body:
                self.wfile.write(piece)

    do_POST = do_GET

    def log_message(self, *args):
        pass


class Site:
    """``faults`` replaces the answers for paths with these endings. A request that a platform
    finds wrong goes into ``complaints``, and fails the test."""

    def __init__(self):
        self.log, self.faults, self.complaints = [], {}, []
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.server.site = self
        self.url = f"http://127.0.0.1:{self.server.server_port}"

    def __enter__(self):
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *error):
        self.stop()
        assert self.complaints == []

    @property
    def flags(self):
        """For ``register_platform``."""
        return [f"--{name.replace('_', '-')}={value}" for name, value in self.details.items()]

    def stop(self):
        self.server.shutdown()
        self.server.server_close()

    def answer(self, asked):
        return Answer(status=404)

    def calls(self, ending):
        return [asked for asked in self.log if asked.path.endswith(ending)]
