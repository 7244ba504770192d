from typing import Any

from django.contrib import admin
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from calculations.authoring.faults import Fault
from calculations.authoring.file import too_large
from calculations.authoring.shape import Entry, steps_in
from calculations.engine.method.problem import Refusal
from labs.authors.materials import Shelf, unpacked
from labs.authors.models import Manuscript
from labs.submissions.attachments.uploads import skipped


def own_manuscript(request: HttpRequest, pk: int) -> Manuscript:
    if pk >= 2**63:
        raise Http404
    return get_object_or_404(Manuscript.objects.open_to(request.user), pk=pk)


def page(
    request: HttpRequest, name: str, title: object, manuscript: Manuscript | None, **context: Any
) -> HttpResponse:
    context |= {"title": title, "manuscript": manuscript}
    return TemplateResponse(
        request, f"authors/{name}.html", admin.site.each_context(request) | context
    )


def address(manuscript: Manuscript, route: str, **query: str) -> str:
    path = reverse(f"authors:{route}", args=[manuscript.pk])
    return f"{path}?{urlencode(query)}" if query else path


def located(manuscript: Manuscript, faults: list[Fault]) -> list[tuple[str, str, object]]:
    """Each with the name and the address of the place to mend it in."""
    content = manuscript.content
    entries = {"step": list(steps_in(content)), "lab": content.get("lab", [])}
    entries["table"] = content.get("table", [])
    found: list[tuple[str, str, object]] = []
    for fault in faults:
        entry = next((e for e in entries.get(fault.level, ()) if e["key"] == fault.key), None)
        if entry:
            name = entry.get("title") or entry["key"]
            found.append((name, address(manuscript, fault.level, key=fault.key), fault.message))
        elif fault.level == "variants" and "adapts" not in content:
            found.append((_("Variants"), address(manuscript, "variants"), fault.message))
        else:
            found.append(("", "", fault.message))
    return found


def uploaded(request: HttpRequest) -> tuple[Entry, Shelf]:
    """The method's file that a form has sent. Raises Refusal."""
    file = request.FILES.get("file")
    if skipped(request)["large"]:
        raise too_large()
    if file is None:
        raise Refusal(_("Choose a file."))
    return unpacked(file.read())
