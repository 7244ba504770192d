"""The content security policy."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)

View = Callable[[HttpRequest], HttpResponse]


def content_security_policy(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        # A browser's own PDF viewer counts as a plug-in, which the policy would block.
        if not response.get("Content-Type", "").startswith("application/pdf"):
            response.setdefault("Content-Security-Policy", POLICY)  # a launch has its own
        return response

    return middleware
