"""The panels of a batch share one trial. Each one's own steps are worked out only on request."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from rulecheck.engine.members import Member
from rulecheck.engine.scope import Scope, Step
from rulecheck.engine.trials import Outcome, Trial
from rulecheck.engine.trying import in_every_reading
from rulecheck.formula.unknown import Gap
from rulecheck.ruleset.compiled import PANELS, Requirement
from rulecheck.ship.batches import ANY_NAME, Batch
from rulecheck.ship.doubt import Doubt

_REAL_PANEL = re.compile(rf"{PANELS}\[(?!{ANY_NAME})")
_KEPT_FOR_LATER = ("applies", "when", "required", "offered", "at_least", "others")


class Pattern:
    """One requirement, tried on a batch."""

    def __init__(self, rule: Requirement, region: str, scope: Scope) -> None:
        self.batch: Batch = scope.items[PANELS].data
        within = scope.in_region(region) if region else scope
        self.trial = trial = in_every_reading(rule, region, True, within)
        self.reading = within.choices_of(trial.scope)  # the one that the trial shows
        self.by_the_figures = trial.by_the_figures()
        self.scopes: list[Scope] = []  # of each of its panels
        self._doubted = {trial.doubts: trial}
        if trial.applies is not False:  # the batch may yet have to be parted over these
            trial.sides()
            trial.scope.text(rule.message)
            if rule.factor:
                trial.scope.evaluate(rule.factor)

    @property
    def serves(self) -> bool:
        """Not where a doubt differs from panel to panel, or a message would name one of them twice."""
        names_real_ones = any(_REAL_PANEL.search(gap.text) for gap in self.by_the_figures[1])
        return not names_real_ones and not any(ANY_NAME in doubt.message for doubt in self.trial.doubts)

    def with_doubts(self, doubts: frozenset[Doubt]) -> Trial:
        if doubts not in self._doubted:
            self._doubted[doubts] = replace(self.trial, doubts=doubts)
        return self._doubted[doubts]

    def worked_out(self, place: int) -> Trial:
        return in_every_reading(self.trial.rule, self.trial.region, True, self.scopes[place])


def shared_trials(rule: Requirement, members: Sequence[Member], ship: Scope) -> dict[Scope, Twin | Pattern]:
    """By each member's scope: its twin, or the pattern that leaves it out. Any other needs a trial of its own."""
    if not (batches := ship.contradictions.batches) or not members or PANELS not in members[0].scope.items:
        return {}
    by_region: defaultdict[str, dict[int, Scope]] = defaultdict(dict)
    for scope, region, present, _, _ in members:
        if present is True:
            by_region[region][batches.numbers[scope.items[PANELS].label]] = scope
    found: dict[Scope, Twin | Pattern] = {}
    for region, scopes in by_region.items():
        for batch, pattern in ship.in_batches(list(scopes), partial(Pattern, rule, region)):
            if pattern.serves:
                pattern.scopes = [scopes[number] for number in batch.numbers]
                applies = pattern.trial.applies is not False
                found.update((own, Twin(pattern, n) if applies else pattern) for n, own in enumerate(pattern.scopes))
    return found


class Twin(Trial):
    """A panel's trial, whose result is its pattern's."""

    __slots__ = ("pattern", "place")

    def __init__(self, pattern: Pattern, place: int) -> None:
        like, scope = pattern.trial, pattern.scopes[place]
        self.pattern, self.place, self.member = pattern, place, pattern.batch.names[place]
        self.scope = scope.reading(pattern.reading) if pattern.reading else scope
        self.rule, self.region, self.present = like.rule, like.region, like.present
        self.stretches, self.load_evidence, self.doubts = like.stretches, like.load_evidence, like.doubts

    def __getattr__(self, name: str) -> Any:
        if name not in _KEPT_FOR_LATER:
            raise AttributeError(name)
        own = self.pattern.worked_out(self.place)
        for each in _KEPT_FOR_LATER:
            setattr(self, each, getattr(own, each))
        return getattr(own, name)

    def named(self, text: str) -> str:
        """A text of the pattern's, as it reads for this panel."""
        return text.replace(ANY_NAME, self.pattern.batch.names_in_keys[self.place])

    def by_the_figures(self) -> Outcome:
        status, gaps = self.pattern.by_the_figures
        return status, {Gap(gap.kind, self.named(gap.text)): mask for gap, mask in gaps.items()} if gaps else gaps


def original(trial: Trial) -> Trial:
    """The one that has its figures already."""
    return trial.pattern.with_doubts(trial.doubts) if type(trial) is Twin else trial


def behind(trials: Iterable[Trial]) -> list[Step | Pattern]:
    """A pattern stands there once for each of its panels, in their order."""
    return [own for trial in trials for own in ([trial.pattern] if type(trial) is Twin else trial.all_steps)]


def steps_in(entries: Iterable[Step | Pattern]) -> Iterator[Step]:
    """Those of a pattern are its batch's."""
    for entry in dict.fromkeys(entries):
        yield from entry.trial.all_steps if isinstance(entry, Pattern) else [entry]


def own_steps_in(entries: Iterable[Step | Pattern]) -> Iterator[Step]:
    """With each panel's worked out."""
    places: defaultdict[Pattern, Iterator[int]] = defaultdict(count)
    for entry in entries:
        yield from entry.worked_out(next(places[entry])).all_steps if isinstance(entry, Pattern) else [entry]
