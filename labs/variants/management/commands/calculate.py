from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from calculations.commands import TableCommand
from calculations.engine.formulas.conditions import Severity
from calculations.engine.formulas.values import Edition
from calculations.engine.method.problem import Refusal
from calculations.engine.solving.key import key_answers, key_conditions, key_values
from calculations.engine.solving.solver import NoDesign, solve
from calculations.methods import get_method
from labs.variants.assigning import variant_table
from labs.variants.requests import method_keys, method_named, read_task


class Command(TableCommand):
    help = "Solve a variant, or any inputs, and print the answer key."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("method", nargs="?")
        parser.add_argument("--variant", type=int, metavar="N")
        parser.add_argument(
            "--set",
            action="append",
            default=[],
            metavar="KEY=VALUE",
            help="fix a given, a coefficient or a choice",
        )
        parser.add_argument("--edition", choices=[e.value for e in Edition], default="printed")
        parser.add_argument("--list", action="store_true", help="list the methods and variants")
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["list"]:
            return self.list_methods(as_json=options["json"])
        if options["method"] is None:
            raise Refusal(_("Name a method, or ask for --list."))
        if malformed := [setting for setting in options["set"] if "=" not in setting]:
            raise Refusal(_("--set takes KEY=VALUE, not “%(text)s”.") % {"text": malformed[0]})
        settings = {k.strip(): v for k, v in (setting.split("=", 1) for setting in options["set"])}
        method, edition = method_named(options["method"]), Edition(options["edition"])
        problem, choices = read_task(method, options["variant"], settings, edition)
        try:
            design = solve(problem, choices)
        except NoDesign as failure:
            keys = ", ".join(item.key for item in (failure.step, failure.condition) if item)
            raise Refusal(f"{failure} [{keys}]") from failure

        conditions = key_conditions(problem, design)
        if options["json"]:
            result: dict[str, Any] = {"values": key_values(problem, design), "conditions": {}}
            for condition, holds in conditions.items():
                required = condition.severity_in(edition) is Severity.REQUIRED
                result.setdefault("conditions" if required else "warnings", {})[condition.key] = (
                    holds
                )
            return self.write_json(result)
        for key, text in key_answers(problem, design).items():
            step = method.steps[key]
            self.stdout.write(f"{key:<28} {f'{text} {step.unit}':<20} {step.title}")
        for condition, holds in conditions.items():
            verdict = _("met") if holds else _("not met")
            self.stdout.write(f"{condition.key:<28} {verdict:<20} {condition.title}")

    def list_methods(self, *, as_json: bool) -> None:
        methods = {key: get_method(key) for key in method_keys()}
        numbers = {key: [row.number for row in variant_table(m)] for key, m in methods.items()}
        if as_json:
            return self.write_json(numbers)
        for key, variants in numbers.items():
            self.stdout.write(f"{key:<22} {methods[key].title}: {', '.join(map(str, variants))}")
