from datetime import datetime

from django import template
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from labs.submissions.worksheet.cards import anchor_of
from labs.submissions.worksheet.faces import Face
from labs.submissions.worksheet.outline import Outline
from labs.works.deadlines import has_passed

register = template.Library()

# Each has a sign and a word, so that none is told by colour alone.
VERDICTS = {
    "correct": ("✓", _("Correct")),
    "carried": ("↳", _("Follows from an earlier slip")),
    "wrong": ("✗", _("Wrong")),
    "unreadable": ("?", _("Cannot be read")),
    "unchecked": ("…", _("Not checked yet")),
    "missing": ("–", _("No answer")),
    "to_confirm": ("◐", _("For the instructor to confirm")),
    "outdated": ("↻", _("Recalculate")),
    "withheld": ("•", _("Saved")),
}


@register.filter
def verdict_badge(verdict: str) -> str:
    if verdict not in VERDICTS:
        return ""
    sign, word = VERDICTS[verdict]
    pattern = '<span class="verdict {}"><span aria-hidden="true">{}</span> {}</span>'
    return format_html(pattern, verdict, sign, word)


register.filter("anchor", anchor_of)


@register.filter
def passed(deadline: datetime | None) -> bool:
    return has_passed(deadline, timezone.now())


@register.filter
def card(outline: Outline, face: Face) -> SafeString:
    return outline.card(face).render(editable=outline.draft.editable, live=False)
