"""What surrounds the pages. Only a launch's own may be framed by a platform, or lead to one."""

from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.response import TemplateResponse
from django.views.decorators.cache import never_cache

from labs.lti.models import Platform
from labs.lti.protocol.messages import Refused

View = Callable[..., HttpResponse]
_NOBODY = "'none'"


def opened_to(response: HttpResponse, origins: Iterable[str], *, framed: bool) -> HttpResponse:
    named = " ".join(sorted(origins))
    response["Content-Security-Policy"] = (
        "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
        f"form-action 'self' {named}; frame-ancestors {named if framed and named else _NOBODY}"
    )
    # The window that a frame opens must keep its way back to that frame.
    response["Cross-Origin-Opener-Policy"] = "unsafe-none"
    vars(response)["xframe_options_exempt"] = framed
    return response


def refusal(request: HttpRequest, reason: object) -> HttpResponse:
    return render(request, "lti/refused.html", {"reason": reason}, status=403)


def lti_page(*, framed: bool) -> Callable[[View], View]:
    """With no platform there is no such page. A refusal is told on one."""

    def decorate(view: View) -> View:
        @never_cache
        @wraps(view)
        def page(request: HttpRequest, **kwargs: Any) -> HttpResponse:
            if not (platforms := list(Platform.objects.filter(active=True))):
                raise Http404
            try:
                response = view(request, **kwargs)
            except Refused as reason:
                response = refusal(request, reason)
            origins = {origin for platform in platforms for origin in platform.origins}
            return opened_to(response, origins, framed=framed)

        return page

    return decorate


def desk_page(request: HttpRequest, name: str, title: object, **context: Any) -> HttpResponse:
    context |= admin.site.each_context(request) | {"title": title}
    return TemplateResponse(request, f"lti/{name}.html", context)
