"""Lets the classes of one rule set, and their panels and regions, work nothing out twice.

It is for verdicts alone: a step from it may have been another panel's or class's, which a working would show.
"""

from __future__ import annotations

from rulecheck.engine.scope import Scope, Step

Setting = frozenset[tuple[str, object]]
"""All that is set in a scope and on which a name rests."""


class Pool:
    def __init__(self, root: Scope) -> None:
        """It starts with what was worked out under this scope, and holds for any class."""
        self._reach = reach = root.rules.reach
        self._steps: dict[tuple[str, Setting], Step] = {}
        self._settings: dict[tuple[Scope, frozenset[str]], Setting] = {}
        waiting = [root]
        for scope in waiting:
            waiting += scope.children.values()
            for key, step in scope.steps.items():
                name = step.name
                if step.scope is scope and key == name and name not in scope.bound and "class" not in reach[name]:
                    self._steps[self._place_of(scope, name)] = step

    def step(self, scope: Scope, name: str) -> Step:
        if (step := self._steps.get(place := self._place_of(scope, name))) is None:
            step = self._steps[place] = scope.work_out(name)
        return step

    def _place_of(self, scope: Scope, name: str) -> tuple[str, Setting]:
        key = scope, self._reach[name].intersection(scope.owners)
        if (setting := self._settings.get(key)) is None:
            setting = self._settings[key] = frozenset([(own, scope.owners[own].bound[own]) for own in key[1]])
        return name, setting
