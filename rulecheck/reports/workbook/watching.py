"""Lists on the Fixed sheet what the workbook cannot follow. Once any of it changes, the workbook gives no pass."""

from __future__ import annotations

from rulecheck.engine.results import Assessment, working_of
from rulecheck.engine.scope import trail
from rulecheck.engine.twins import own_steps_in, steps_in
from rulecheck.formula.spreadsheet import NOT_KNOWN
from rulecheck.formula.unknown import known
from rulecheck.reports.workbook.cells import Cells, step_name
from rulecheck.reports.workbook.inputs import Inputs

_STRUCTURE = ("panels", "machinery", "hull_form", "base_rule")


def watch_hull(assessment: Assessment, cells: Cells, owner: str) -> None:
    """What decided which checks there are."""
    inputs, survey = cells.inputs, working_of(assessment).survey
    edges = survey.members.edges
    for what, steps in (("an edge of a region or of the belt", edges), ("whether a check applies", survey.passed_over)):
        for step in dict.fromkeys(own_steps_in(steps)):
            if cells.is_live(step):
                value = known(step.value)
                inputs.guard(
                    owner, f"{what}: {step_name(step)}", cells.value(step), NOT_KNOWN if value is None else value
                )
    if edges:
        inputs.watch(owner, "particulars.length", "the ship's length, which places the regions")


def watch_stability(assessment: Assessment, inputs: Inputs, owner: str) -> None:
    """None of stability is live, so every input is watched but for dates and hull structure that it did not read."""
    read = {step.fact.key for step in trail(steps_in(working_of(assessment).rests_on)) if step.fact}
    unread = tuple(part for part in _STRUCTURE if not any(key.startswith(part) for key in read))
    for name, entry in inputs.entries.items():
        if not name.startswith(unread) and (entry.key.kind != "date" or name in read):
            entry.fixed_for_some = not entry.live
            inputs.watch(owner, name, f"{name}, on which the GZ curves and their criteria may rest")
