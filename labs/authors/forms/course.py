"""A course's title page and sources, and the words and files of its labs."""

from typing import Any

from django import forms
from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calculations.authoring.shape import TITLE_PAGE, Entry
from calculations.engine.method.declaration import Section
from calculations.methods import get_method
from labs.authors.courses import base_of, shipped_labs
from labs.reports.content.title_page import usual_wording
from labs.reports.models import Institution
from labs.works.models import Course, Style

from .base import LinesField, PieceForm, entry_in, prose_field, put, title_field

_OF_A_COURSE = ("title", "language", "discipline", "work_kind", "style")


class CourseForm(PieceForm):
    heading = _("Title page and sources")
    title = title_field(_("Title of the course"))
    language = forms.ChoiceField(
        label=_("Language"),
        choices=settings.LANGUAGES,
        help_text=_("Of your texts and the reports."),
    )
    discipline = forms.CharField(label=_("Discipline"), max_length=200, required=False)
    work_kind = forms.ChoiceField(label=_("What a lab is called"), choices=Course.WorkKind)
    style = forms.ChoiceField(label=_("Style of the report"), choices=Style)
    sources = LinesField(
        label=_("List of sources"), help_text=_("One on a line. The first is your manual.")
    )
    ministry = title_field(_("Ministry"), required=False)
    institution = title_field(_("Institution"), required=False)
    department = title_field(_("Department"), required=False)
    city = title_field(_("City"), required=False)
    kind = title_field(_("What the document is called"), required=False)
    author = title_field(_("What the student is called"), required=False)
    supervisor = title_field(_("What the instructor is called"), required=False)

    def prepare(self) -> None:
        content, self.base = self.content, base_of(self.content)
        language = self.base.language if self.base else content.get("language", "ru")
        usual = self.base or Course(language=language, style="dstu" if language == "uk" else "gost")
        self.initial = {name: content.get(name, getattr(usual, name)) for name in _OF_A_COURSE}
        self.shipped = [each.citation for each in self.base.sources.all()] if self.base else []
        own = [text for text in (content.get("source"), *content.get("sources", ())) if text]
        self.initial |= {"sources": own or self.shipped, **content.get("title_page", {})}
        if self.base:
            del self.fields["language"]
        with translation.override(language):
            hints = usual_wording(usual.work_kind == Course.WorkKind.STAGE)
        named = Institution.current()
        hints |= {"ministry": named.ministry, "institution": named.name}
        for name, hint in (hints | {"department": named.department, "city": named.city}).items():
            self.fields[name].widget.attrs["placeholder"] = hint
        self.fields["ministry"].help_text = _(
            "From here on, a field that is left empty keeps the usual words of the title page."
        )

    def piece(self, content: Entry) -> object:
        return [content.get(name) for name in (*_OF_A_COURSE, "source", "sources", "title_page")]

    def write(self, content: Entry) -> None:
        sources = self.cleaned_data["sources"]
        first, *rest = [""] if sources in ([], self.shipped) else sources
        put(page := dict[str, str](), self.values(*TITLE_PAGE))
        put(content, self.values(*_OF_A_COURSE))
        put(content, {"source": first, "sources": rest, "title_page": page})


class _ManyFiles(forms.FileInput):
    allow_multiple_selected = True


class LabForm(PieceForm):
    heading = _("The lab’s text")
    title = title_field(_("Title of the lab"))
    aim = prose_field(_("Aim"), help_text=_("It continues the words “Aim of the work:”."))
    task = LinesField(
        label=pgettext_lazy("of a lab", "Task"),
        help_text=_(
            "What the student is to do, if the steps do not say it. A paragraph on a line."
        ),
    )
    theory = LinesField(8, label=_("Theory"), help_text=_("A paragraph on a line."))
    required_questions = LinesField(
        3, label=_("Questions that must be answered"), help_text=_("One on a line.")
    )
    questions = LinesField(
        3, label=_("Questions that may be skipped"), help_text=_("One on a line.")
    )
    dropped = forms.MultipleChoiceField(
        label=_("Tick the files to remove"), widget=forms.CheckboxSelectMultiple, required=False
    )
    added = forms.Field(
        label=_("Add files for the students to download"),
        help_text=_("Up to 25 MB each."),
        widget=_ManyFiles,
        required=False,
    )

    def prepare(self) -> None:
        lab, self.shipped = entry_in(self.content.get("lab", []), self.key), dict[str, Any]()
        if base := base_of(self.content):
            shipped, method, section, is_first = shipped_labs(base)[self.key]
            with translation.override(base.language):
                self.shipped = _words(get_method(method).section(section)) | {
                    "title": shipped.title
                }
            if not is_first:
                del self.fields["title"]
        elif self.key and lab is None:
            raise LookupError(self.key)
        self.initial = self.shipped | (lab or {})
        self.files_had = self.initial.get("files", [])
        dropped: Any = self.fields["dropped"]
        dropped.choices = [(file["digest"], file["name"]) for file in self.files_had]
        if not self.files_had:
            del self.fields["dropped"]

    def clean_added(self) -> list[Entry]:
        return [self.shelved(file) for file in self.cleaned_data["added"] or ()]

    def piece(self, content: Entry) -> object:
        lab = entry_in(content.get("lab", []), self.key) or {}
        return {name: value for name, value in lab.items() if name != "step"}

    def write(self, content: Entry) -> None:
        labs = content.setdefault("lab", [])
        if (lab := entry_in(labs, self.key)) is None:
            labs.append(lab := {"key": self.key or self.fresh_key("lab", labs)})
        self.anchor = f"lab-{lab['key']}"
        words = self.values("title", "aim", "task", "theory", "required_questions", "questions")
        kept = [
            f for f in self.files_had if f["digest"] not in self.cleaned_data.get("dropped", ())
        ]
        put(lab, words | {"files": [*kept, *self.cleaned_data["added"]]})
        if self.shipped:
            self._keep_differences(lab, words)
            labs[:] = [each for each in labs if len(each) > 1]

    def _keep_differences(self, lab: Entry, words: dict[str, Any]) -> None:
        """What is as shipped goes on following the shipped text. What was emptied stays empty."""
        for names in (
            ["title"],
            ["aim"],
            ["task"],
            ["theory"],
            ["required_questions", "questions"],
        ):
            own = {name: words[name] for name in names if name in words}
            same = all(self.shipped[name] == value for name, value in own.items())
            put(lab, dict.fromkeys(own))
            lab |= {} if same else own


def _words(section: Section) -> dict[str, Any]:
    return {
        "aim": str(section.aim),
        "task": [],
        "theory": [str(paragraph) for paragraph in section.theory],
        "required_questions": [str(each.text) for each in section.questions if each.required],
        "questions": [str(each.text) for each in section.questions if not each.required],
    }
