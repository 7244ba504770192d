"""What moving a student to a newer version of an instructor's method changes and keeps."""

from collections.abc import Iterator
from difflib import get_close_matches

from django.utils.translation import gettext as _

from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.quantities import Constant, Ranged
from calculations.engine.formulas.spelling import typeset
from calculations.engine.formulas.values import Edition
from calculations.engine.method.declaration import Method, Section
from calculations.engine.method.problem import range_of
from calculations.engine.notation.display import show_exact
from calculations.engine.notation.plain import to_text
from labs.desk.reassigning import described
from labs.people.models import Student
from labs.submissions.worksheet.drafts import field_name
from labs.variants.assigning import method_of
from labs.variants.models import StudentVariant

from .differences import Difference


def _steps(method: Method) -> dict[str, str]:
    """What decides each step's verdict, in a line."""
    told = {}
    for key, step in ({} if method.basis else method.steps).items():
        trees = (
            [c.test for c in step.conditions]
            if isinstance(step, Choice)
            else step.grounds(Edition.PRINTED)
        )
        fixed = {
            n.symbol: n.value for tree in trees for n in tree.walk() if isinstance(n, Constant)
        }
        parts = [to_text(typeset(tree)) for tree in trees]
        parts += [f"{symbol} = {show_exact(value)}" for symbol, value in fixed.items()]
        told[key] = "; ".join([range_of(step)] if isinstance(step, Ranged) else parts) or "+"
    return told


def version_differences(before: StudentVariant, after: StudentVariant) -> Iterator[Difference]:
    old, new = method_of(before), method_of(after)
    numbers = (str(method.version.number if method.version else "") for method in (old, new))
    subject = _("%(method)s: version") % {"method": new.title}
    yield Difference(before.version + after.version, subject, *numbers)
    was, now = _steps(old), _steps(new)
    for key in (key for key in was | now if was.get(key) != now.get(key)):
        title = str((new.steps.get(key) or old.steps[key]).title)
        yield Difference(f"{after.version}{key}", title, was.get(key, ""), now.get(key, ""))
    if before.data != after.data:
        told = described(before, old), described(after, new)
        yield Difference(repr((sorted(before.data.items()), after.version)), _("Variant"), *told)


def _reworded(old: Section, new: Section) -> Iterator[tuple[str, str]]:
    """The keys of the questions that are still asked, in slightly other words."""
    kept = {q.key for q in old.questions} & {q.key for q in new.questions}
    gone = {str(q.text): q.key for q in old.questions if q.key not in kept}
    for question in (q for q in new.questions if q.key not in kept):
        for text in get_close_matches(str(question.text), gone, 1, cutoff=0.7):
            yield gone.pop(text), question.key


def carry_written_answers(student: Student, old: Method, new: Method) -> None:
    """A question's key comes from its words, so a mended misprint would hide its answer."""
    earlier = {section.key: section for section in old.sections}
    names = {
        field_name(new.key, f"{section.key}:{was}"): field_name(new.key, f"{section.key}:{now}")
        for section in new.sections
        if section.key in earlier
        for was, now in _reworded(earlier[section.key], section)
    }
    for work in student.works.all():
        if carried := {names[name]: text for name, text in work.texts.items() if name in names}:
            student.works.filter(pk=work.pk).update(texts=carried | work.texts)
