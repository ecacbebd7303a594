"""Puts a rule's ice on each loading condition, and gives the checks and the results of them all."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rulecheck.engine import results
from rulecheck.engine.condition import Case
from rulecheck.engine.findings import gap_text
from rulecheck.engine.gz_marks import marks_on
from rulecheck.engine.ice_load import Allowance, Load
from rulecheck.engine.results import ConditionResult, Default, IceLimit
from rulecheck.engine.survey import Survey
from rulecheck.engine.trials import FAIL, Trial
from rulecheck.formula.tree import GRADES
from rulecheck.formula.unknown import gaps_in, known
from rulecheck.ruleset.compiled import CONDITIONS
from rulecheck.ship.surfaces import surfaces_of
from rulecheck.stability.curve import Curve
from rulecheck.stability.state import State
from rulecheck.vessel.keys import follow
from rulecheck.vessel.stability import SEA_WATER


class IcingSurvey:
    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        of_ship = Allowance(survey, list(surfaces_of(survey.facts.vessel)))
        self.cases = [Case(survey, member, of_ship) for member in survey.members.of(CONDITIONS)]
        allowances = dict.fromkeys([of_ship, *(case.allowance for case in self.cases)])
        self.steps = [step for allowance in allowances for step in allowance.steps]
        self._iced = {case: case.state(case.allowance.load) for case in self.cases}
        self._scopes = {case: case.scope_of(state) for case, state in self._iced.items()}
        self._trials = {case: list(case.trials(scope, case.rules)) for case, scope in self._scopes.items()}

    def trials(self) -> Iterator[Trial]:
        for case, trials in self._trials.items():
            grade = max([GRADES[0], *(item.evidence for item in case.allowance.ice.items)], key=GRADES.index)
            for trial in trials:
                trial.load_evidence = grade
                yield trial

    def defaults(self) -> Iterator[Default]:
        for case in (case for case in self.cases if case.present is True and case.hull):
            if case.condition.free_surface_moment is None:
                yield Default(f"{case.key}.free_surface_moment", 0.0, "t m")
            if case.condition.trim is None and not (case.hull and case.hull.trims_freely):
                yield Default(f"{case.key}.trim", 0.0, "m")
            if case.condition.tcg is None:
                yield Default(f"{case.key}.tcg", 0.0, "m")
        if self.cases and follow(self.survey.facts.vessel, "stability.density") is None:
            yield Default("stability.density", SEA_WATER, "t/m3")

    def notes(self) -> Iterator[str]:
        if names := dict.fromkeys(name for case in self.cases for name in case.allowance.ice.not_counted):
            groups = " and ".join(sorted({group for case in self.cases for group in case.allowance.groups_counted}))
            yield f"Not counted: {', '.join(names)}. This rule set takes its ice from {groups or 'no surface'}."
        for case in self.cases:
            is_placed = case.allowance.load.placed_mass or case.condition.lcg is not None
            if case.hull and case.hull.trims_freely and case.condition.trim is not None:
                yield f"The trim given for {case.condition.name} is not used: a hull finds its own trim from lcg."
            elif case.hull and not case.hull.trims_freely and is_placed:
                yield "Tables give no change of trim, so lcg is not used and each condition keeps its stated trim."

    def results(self, margins: bool) -> list[ConditionResult]:
        return [self._result(case, margins) for case in self.cases if case.present is True]

    def _result(self, case: Case, margins: bool) -> ConditionResult:
        ice, iced = case.allowance.ice, self._iced[case]
        bare = iced if ice.mass == 0 else case.state(Load())
        result = ConditionResult(
            case.condition.name, ice, _summary(bare), _summary(iced), case.verdict(bare, with_doubts=True), None, None
        )
        if isinstance(iced.curve, Curve):
            failing = {trial.rule.quantity for trial in self._trials[case] if trial.outcome()[0] == FAIL}
            result.marks = list(marks_on(iced.curve, self.survey, self._scopes[case], failing))
        if margins:
            result.max_kg = case.greatest_kg(iced)
            if ice.mass and ice.vcg is not None and case.verdict(bare) == "pass":
                multiple, failures = case.endures(case.allowance.load.__mul__, 0.5, 1e6)
                result.max_ice = IceLimit(multiple * ice.mass, multiple, not failures)
        return result


def _summary(state: State) -> results.State:
    curve, remarks, heel = state.curve, gap_text(gaps_in([state.gm, state.curve])), None
    if isinstance(curve, Curve):
        if curve.loll_angle is None:
            remarks.append("GZ is never positive: the ship capsizes")
        else:
            heel = math.copysign(curve.list_angle, state.tcg)
            if heel:
                remarks.append(f"the ship lists {abs(heel):.1f} degrees to {'starboard' if heel > 0 else 'port'}")
            elif curve.loll_angle > 0:
                remarks.append(f"the ship lolls to {curve.loll_angle:.1f} degrees")
        if curve.first_peak_angle < curve.peak_angle:
            remarks.append(f"GZ has two peaks, at {curve.first_peak_angle:.1f} and {curve.peak_angle:.1f} degrees")
    return results.State(
        displacement=known(state.displacement),
        kg=known(state.kg),
        gm=known(state.gm),
        gz=curve.points() if isinstance(curve, Curve) else None,
        draught=known(state.draught),
        trim=known(state.floating.trim),
        message="; ".join(remarks),
        tcg=None if known(state.displacement) is None else state.tcg,
        list_angle=heel,
    )
