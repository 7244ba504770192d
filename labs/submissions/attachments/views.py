"""Downloads. No file has a public address: each is fetched for the user who asks."""

from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache

from labs.submissions.access import attachment_for
from labs.works.models import Material


@never_cache
@login_required
def attachment(request: HttpRequest, pk: UUID) -> HttpResponseBase:
    found = attachment_for(request.user, pk)
    return FileResponse(
        found.file.open("rb"),
        as_attachment=True,
        filename=found.name,
        content_type=found.media_type,
    )


@never_cache
@login_required
def picture(request: HttpRequest, pk: UUID) -> HttpResponseBase:
    found = attachment_for(request.user, pk)
    if not found.picture:
        raise Http404
    return FileResponse(found.picture.open("rb"), filename="picture.jpg", content_type="image/jpeg")


@login_required
def material(request: HttpRequest, digest: str) -> HttpResponseBase:
    """Its digest is known only to those who have been shown the lab."""
    found, name = get_object_or_404(Material, pk=digest), request.GET.get("name", "")
    if found.is_picture and not name:
        response = FileResponse(found.file.open("rb"), filename="figure.jpg")
    else:
        name = "".join(filter(str.isprintable, name))[:200] or "file"
        kind = "application/octet-stream"
        response = FileResponse(
            found.file.open("rb"), as_attachment=True, filename=name, content_type=kind
        )
    response["Cache-Control"] = "private, max-age=86400"
    return response
