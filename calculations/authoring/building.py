"""A shaped text as an ordinary ``Method``, with every fault that stands in the way."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calculations.engine.formulas.catalogue import Catalogue
from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.expressions import Expr
from calculations.engine.formulas.quantities import Formula
from calculations.engine.formulas.values import Edition
from calculations.engine.method.declaration import Case, Method, OwnDrawing, Section, Version
from calculations.engine.method.plan import Plan
from calculations.engine.notation.text import Verbatim, translator
from calculations.methods import all_methods
from calculations.methods.tables import all_catalogues

from .faults import Fault, Flaw, Unsound
from .sections import words_of
from .shape import KEY, Entry, steps_in
from .steps import Steps
from .tables import catalogue_of
from .variants import cases_of

_ = translator(__file__)

SEARCH_SECONDS = 10
UPLOAD_LIMIT = 10  # a lab holds no more files
# The engine follows a chain of results by recursion, with some frames for each node on the way.
_DEEPEST, _FRAMES = 2500, 6


@dataclass
class Built:
    method: Method  # without the steps that are at fault, and those that rest on them
    faults: list[Fault]
    steps: Steps | None = None

    @property
    def doubts(self) -> list[Fault]:
        """They stop nothing."""
        formulas = self.steps.formulas.items() if self.steps else ()
        return [Fault("step", *place, each.doubt) for place, each in formulas if each.doubt]


def _tables(
    content: Entry, language: str, faults: list[Fault]
) -> dict[str, tuple[Catalogue, dict[str, str]] | None]:
    found: dict[str, tuple[Catalogue, dict[str, str]] | None] = {
        key: (catalogue, {}) for key, catalogue in all_catalogues().items()
    }
    for table in content.get("table", ()):
        try:
            catalogue = catalogue_of(table, language)
        except Flaw as flaw:
            found[table["key"]] = None
            faults.append(Fault("table", table["key"], "", flaw.message))
        else:
            symbols = {c["key"]: c.get("symbol") or c["key"] for c in table["columns"]}
            found[table["key"]] = catalogue, symbols
    return found


def _section(lab: Entry, steps: Steps, language: str) -> Section:
    keys = (step["key"] for step in lab.get("step", ()))
    return Section(
        lab["key"],
        Verbatim(lab.get("title", ""), language=language),
        items=[steps.items[key] for key in keys if key in steps.items],
        **words_of({"aim": "", "theory": []} | lab, language),
    )


def _lab_faults(section: Section) -> Iterator[Fault]:
    if not KEY.fullmatch(section.key.replace("-", "_")):
        yield Fault("lab", section.key, "key", _("A lab’s key is letters, digits, “-” and “_”."))
    if not str(section.title):
        yield Fault("lab", section.key, "title", _("The lab needs a title."))
    if not str(section.aim):
        yield Fault("lab", section.key, "aim", _("The lab needs an aim."))
    if sum(isinstance(item, OwnDrawing) for item in section.items) > UPLOAD_LIMIT:
        message = _("A lab may ask for at most {limit} files.").format(limit=UPLOAD_LIMIT)
        yield Fault("lab", section.key, "", message)


def _depth_faults(method: Method) -> Iterator[Fault]:
    depths: dict[Expr, int] = {}

    def depth(node: Expr) -> int:
        return depths.get(node) or 1 + max(map(depth, node.parts), default=0)

    for step in method.steps.values():
        if isinstance(step, Formula):
            depths[step] = 1 + depth(step.expression)
            if depths[step] > _DEEPEST:
                yield Fault(
                    "step", step.key, "", _("The chain of formulas up to here is too long.")
                )
                return
    needed = 300 + _FRAMES * (max(depths.values(), default=0) + len(method.steps))
    sys.setrecursionlimit(max(needed, sys.getrecursionlimit()))


def _order_faults(method: Method) -> Iterator[Fault]:
    plan = Plan(method, Edition.PRINTED)
    for choice in (step for step in method.steps.values() if isinstance(step, Choice)):
        used = (s for key in choice.order for s in plan.ancestors(key) if isinstance(s, Choice))
        if later := next(
            (s for s in used if method.places[s.key] > method.places[choice.key]), None
        ):
            message = _("This rests on the later choice “{title}”.").format(title=later.title)
            yield Fault("step", choice.key, "prefer", message)
            choice.prefer()


def _own(content: Entry, watch: str) -> Built:
    language, faults = content.get("language", "ru"), list[Fault]()
    steps = Steps(list(steps_in(content)), _tables(content, language, faults), language)
    steps.build(watch)
    method = Method(
        content.get("key", ""),
        Verbatim(content.get("title", ""), language=language),
        language=language,
        source=content.get("source", ""),
        givens=steps.givens,
        sections=[_section(lab, steps, language) for lab in content.get("lab", ())],
    )
    if not content.get("title"):
        faults.append(Fault("file", "", "title", _("The course needs a title.")))
    if not method.sections:
        faults.append(Fault("file", "", "lab", _("The course needs at least one lab.")))
    faults += [fault for section in method.sections for fault in _lab_faults(section)]
    if deep := list(_depth_faults(method)):
        return Built(replace(method, sections=[]), [*faults, *steps.faults, *deep], steps)
    return Built(method, [*faults, *steps.faults, *_order_faults(method)], steps)


def _adapted(content: Entry) -> Built:
    """What the text leaves out is the shipped method's, in this release and in later ones."""
    base = all_methods()[content["basis"]]
    labs = {lab["key"]: lab for lab in content.get("lab", ())}
    sections = [
        replace(each, **words_of(labs.get(each.key, {}), base.language, each.questions))
        for each in base.sections
    ]
    return Built(replace(base, key=content["key"], basis=base.key, sections=sections), [])


def build(content: Entry, watch: str = "") -> Built:
    """``content`` is one of a text's ``methods_in``. Its variants may be a number, yet to make."""
    built = _adapted(content) if "basis" in content else _own(content, watch)
    method, rows = built.method, content.get("variants", [])
    method.search_seconds = SEARCH_SECONDS
    declared = sum("given" in step for step in steps_in(content))
    if isinstance(rows, list) and rows and declared <= len(method.givens):
        method.variants, faults = cases_of(rows, method)
        method.variant_rule = "cycle"
        built.faults += faults
    elif not rows and not method.basis:
        method.variants = [] if declared else [Case({})]
        missing = Fault("variants", "", "", _("There are no variants yet."))
        built.faults += [missing] * bool(declared)
    return built


def method_from(content: Entry, version: Version | None = None) -> Method:
    """Raises Unsound."""
    built = build(content)
    if built.faults:
        raise Unsound(built.faults)
    built.method.version = version
    return built.method
