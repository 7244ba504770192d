"""What today's tables and terms would make of the submitted versions. Nothing is written."""

from dataclasses import dataclass

from calculations.engine.judging.checking import check
from calculations.engine.judging.verdicts import Judgement
from calculations.methods import get_method
from calculations.store import load_tables
from labs.submissions.models import Submission
from labs.submissions.review import StepReview
from labs.variants.assigning import method_of, problem_for
from labs.works.models import Assignment


@dataclass(frozen=True)
class Difference:
    step: StepReview
    verdict: str
    message: str


def differences(assignment: Assignment) -> tuple[int, list[tuple[Submission, list[Difference]]]]:
    """How many versions were checked again, and those in which a verdict would change."""
    tables = load_tables()
    versions = (
        Submission.objects.filter(latest_of__assigned_lab__assignment=assignment)
        .select_related("snapshot", "grade", "work__student__user", "work__assigned_lab__lab")
        .prefetch_related("work__student__variants")
        .defer("snapshot__record")
        .order_by("work__student", "work__assigned_lab")
    )
    found = []
    for version in versions:
        judgements: dict[str, Judgement] = {}
        for method, inputs in version.review["inputs"].items():
            own = {variant.method: variant for variant in version.work.student.variants.all()}
            calculated = method_of(own[method]) if method in own else get_method(method)
            # A speed that the assignment's rule gave is worked out again, by today's rule.
            data = {k: v for k, v in inputs["data"].items() if k not in calculated.variant_speed}
            given = own[method].data if method in own else {}
            data |= {key: given[key] for key in calculated.variant_speed if key in given}
            checked = check(problem_for(assignment, calculated, data, tables), inputs["answers"])
            judgements |= {f"{method}:{key}": now for key, now in checked.judgements.items()}
        changed = [
            Difference(step, now.verdict.value, str(now.message or ""))
            for step in version.review["steps"]
            if (now := judgements.get(step["field"])) and now.verdict != step["verdict"]
        ]
        if changed:
            found.append((version, changed))
    return len(versions), found
