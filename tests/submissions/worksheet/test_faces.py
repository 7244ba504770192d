"""What is kept from a student's last save is what would have been made anew."""

import os
import random

import pytest

from calculations.engine.formulas.choices import Choice, PartChoice
from calculations.engine.judging.answers import own_part_keys
from labs.submissions.worksheet import faces
from labs.submissions.worksheet.cards import Deck
from labs.submissions.worksheet.drafts import Draft
from labs.submissions.worksheet.rehearsal import answers_of
from labs.submissions.worksheet.tally import keep_tally
from tests.cast import make_assignment

CHANGES = int(os.environ.get("LIFTLAB_TEST_CHANGES", 25))  # of each method's answers


def other_text(step, right, problem, dice):
    if isinstance(step, PartChoice):
        return dice.choice([row.designation for row in step.rows(problem.values())] + ["own"])
    if isinstance(step, Choice) and (sizes := step.members(problem.values())) is not None:
        return str(dice.choice(sizes))
    try:
        return f"{float(right.replace(',', '.')) * dice.choice([0.99, 1.006, 1.1, 10]):.3g}"
    except ValueError:
        return "?"


@pytest.mark.parametrize(
    "course",
    ["four-post-screw", "four-post-hydraulic", "worm-screw-column", "ukrainian-practicals"],
)
@pytest.mark.parametrize("terms", [{}, {"check_limit": 1}, {"mode": "assisted"}])
def test_kept_faces_are_those_of_new_cards(group, student, course, terms):
    dice, kept = random.Random(course), 0
    for assigned in make_assignment(group, course, **terms).labs.all():
        draft = Draft(student, assigned)
        for part in draft.parts:
            calculation, problem = part.calculation, part.calculation.problem
            answers, key = calculation.worksheet.answers, answers_of(problem)
            answers |= key
            asked = [s for s in problem.method.steps.values() if calculation.takes_answer(s)]
            for _change in range(CHANGES // len(problem.method.sections)):
                step, earlier = (
                    dice.choice(dice.choice([asked, part.steps or asked])),
                    dict(answers),
                )
                right = key.get(step.key, "1")
                other = other_text(step, right, problem, dice)
                answers[step.key] = dice.choice([right, "", other, other])
                answers |= {name: str(dice.randint(1, 99)) for name in own_part_keys(step)}
                calculation.recheck()
                keep_tally(calculation, earlier, [step.key])
                found = faces.faces_of(deck := Deck(draft), part)
                kept += len(found) - len(deck._made)
                cards = (deck.card(part, place) for place in range(len(found)))
                assert found == [card and faces._face_of(card) for card in cards], step.key
                if dice.random() < 0.3:
                    answers |= key
    assert kept
