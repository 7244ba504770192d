"""Editing one piece of a manuscript."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from calculations.authoring.building import build
from calculations.authoring.faults import Flaw, Unsound
from calculations.authoring.shape import Entry
from labs.authors import editing
from labs.authors.courses import methods_of
from labs.authors.forms.base import PieceForm
from labs.authors.forms.step import StepForm
from labs.authors.models import Manuscript
from labs.submissions.attachments.uploads import skipped

from .beside import previews
from .common import address, own_manuscript, page

SIGNS = ("·", "/", "^", "²", "√(", "∛(", "(", ")", "π", "≤", "≥")
GREEK = "αβγδΔεζηθλμνξρστφψωΣ"


def _form(request: HttpRequest, manuscript: Manuscript, kind: type[PieceForm]) -> Any:
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    try:
        form = kind(manuscript.content, request.GET.dict(), *posted)
    except LookupError:
        raise Http404 from None
    form.spent = manuscript.spent_keys()
    return form


def _saved(request: HttpRequest, manuscript: Manuscript, form: PieceForm) -> bool:
    if not form.is_valid():
        return False
    if lost := [name for names in skipped(request).values() for name in names]:
        message = _("Not taken: %(names)s. Send up to 10 files at a time, of up to 25 MB each.")
        form.add_error(None, message % {"names": ", ".join(lost)})
        return False

    def edit(content: Entry) -> None:
        if form.cleaned_data["seen"] != (now := form.digest(content)):
            assert isinstance(form.data, QueryDict)
            form.data = form.data.copy()
            form.data["seen"] = now
            raise Flaw(
                _("Another window or a colleague has changed this. Save again to replace that.")
            )
        form.write(content)

    try:
        form.shelf.store()
        editing.change(manuscript, edit)
    except (Flaw, Unsound) as error:
        form.add_error(None, str(error).splitlines())
        return False
    return True


def piece(request: HttpRequest, pk: int, kind: type[PieceForm]) -> HttpResponse:
    manuscript = own_manuscript(request, pk)
    form = _form(request, manuscript, kind)
    if _saved(request, manuscript, form):
        return redirect(f"{address(manuscript, 'manuscript')}#{form.anchor}")
    rows = [(field, "") for field in form.visible_fields()]
    return page(request, "form", form.heading, manuscript, form=form, rows=rows)


def step(request: HttpRequest, pk: int) -> HttpResponse:
    manuscript = own_manuscript(request, pk)
    if "adapts" in manuscript.content:
        raise Http404
    form: StepForm = _form(request, manuscript, StepForm)
    number = request.POST.get("variant", "1")
    if "preview" in request.POST:
        return JsonResponse(previews(form, number))
    if _saved(request, manuscript, form):
        faults = build(methods_of(manuscript.content)[0]).faults
        for fault in (f for f in faults if (f.level, f.key) == ("step", form.written)):
            messages.warning(
                request, _("Saved, with a fault: %(fault)s") % {"fault": fault.message}
            )
        if "stay" in request.POST:
            return redirect(address(manuscript, "step", key=form.written))
        return redirect(f"{address(manuscript, 'manuscript')}#{form.anchor}")
    has_formulas = any("data-formula" in field.widget.attrs for field in form.fields.values())
    shown = previews(_form(request, manuscript, StepForm), number) if has_formulas else {}
    rows = [
        (f, "" if f.errors else shown.get("beside", {}).get(f.name, ""))
        for f in form.visible_fields()
    ]
    context = {
        "form": form,
        "rows": rows,
        "names": shown.get("names"),
    }
    rows_had = manuscript.content.get("variants")
    context |= {
        "signs": SIGNS,
        "greek": GREEK,
        "variants": len(rows_had) if isinstance(rows_had, list) else 0,
    }
    return page(request, "step", form.heading, manuscript, **context)
