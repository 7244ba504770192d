"""An instructor's manuscripts, and the ways to begin one."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.authoring.examples import examples
from calculations.authoring.shape import TITLE_LIMIT, Entry, shaped
from calculations.engine.method.problem import Refusal
from labs.authors.courses import methods_of
from labs.authors.models import Manuscript
from labs.people.models import User
from labs.works.models import Course

from .common import address, page, uploaded


def _content(request: HttpRequest) -> Entry:
    if example := examples().get(request.POST.get("example", "")):
        return example
    if base := Course.objects.filter(authored=False, slug=request.POST.get("adapt", "")).first():
        title = _("%(course)s (my version)") % {"course": base.title}
        return {"adapts": base.slug, "title": title[:TITLE_LIMIT]}
    if "blank" in request.POST:
        if not (title := request.POST.get("title", "").strip()[:TITLE_LIMIT]):
            raise Refusal(_("The lab needs a title."))
        return shaped({"title": title, "language": get_language(), "lab": [{"title": title}]})
    content, shelf = uploaded(request)
    methods_of(content)
    shelf.store()
    return content


def manuscripts(request: HttpRequest) -> HttpResponse:
    assert isinstance(request.user, User)
    if request.method == "POST":
        try:
            made = Manuscript.objects.create(owner=request.user, content=_content(request))
        except Refusal as refusal:
            for line in str(refusal).splitlines():
                messages.error(request, line)
        else:
            if "blank" in request.POST:
                return redirect(address(made, "lab", key=made.content["lab"][0]["key"]))
            return redirect(address(made, "manuscript"))
    return page(
        request,
        "list",
        _("Own labs"),
        None,
        manuscripts=Manuscript.objects.open_to(request.user).select_related("owner"),
        examples={name: content["title"] for name, content in examples().items()},
        shipped=Course.objects.filter(authored=False),
    )
