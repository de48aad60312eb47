"""Runs tests on a mutant until one of them fails."""

import math
import tempfile
import threading
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import InputError, ToolError
from cardiocore.tb.audit.checkout import Checkout, kept
from cardiocore.tb.audit.clean_run import CleanRun
from cardiocore.tb.audit.mutants import Mutant, mutated
from cardiocore.tb.audit.probes import Injector
from cardiocore.tb.audit.runner import Runner
from cardiocore.toolchain.store import digest

# A test has hung once it takes this many times its usual processor time, and some more.
_PATIENCE, _SPARE_SECONDS = 4, 10
# Rough costs, which only set the order of the tests.
_BUILD_SECONDS = {"verilator": 3.0, "icarus": 0.1}
_CHANCE_IF_UNREACHED = 0.05


@dataclass(frozen=True)
class Fate:
    mutant: Mutant
    caught_by: str | None
    # Of a survivor: the tests that passed, and those that hung or whose tools failed.
    passed: int = 0
    undecided: Sequence[str] = ()
    untried: int = 0


class MutantRun:
    """Learns as it goes which tests catch the most for their cost."""

    def __init__(self, checkout: Checkout, runner: Runner) -> None:
        self._checkout, self._runner = checkout, runner
        self._tries: Counter[tuple[str, str]] = Counter()
        self._catches: Counter[tuple[str, str]] = Counter()
        self._lock = threading.Lock()

    def _learn(self, run: CleanRun, mutant: Mutant, caught: bool) -> None:
        with self._lock:
            for key in ((run.test, mutant.file), (run.test, "")):
                self._tries[key] += 1
                self._catches[key] += caught

    def _seconds_per_catch(self, run: CleanRun, mutant: Mutant, tried: Counter[str]) -> float:
        """`tried` counts the tests that each design has passed with this mutant."""
        keys = ((run.test, mutant.file), (run.test, ""))
        chance = sum((self._catches[key] + 1) / (self._tries[key] + 2) for key in keys) / len(keys)
        hits = [p.hits for p in run.points if p.file == mutant.file and mutant.line in p.lines]
        if hits and not any(hits):
            chance *= _CHANCE_IF_UNREACHED
        # A test's other cases are likely to miss what one of them has missed.
        chance /= 1 + tried[_function(run)]
        unbuilt = [simulator for key, (simulator, _) in run.designs.items() if not tried[key]]
        return (run.cpu_seconds + sum(map(_BUILD_SECONDS.__getitem__, unbuilt))) / chance

    def _ending(self, run: CleanRun, mutant: Mutant, copy: Path) -> str:
        limit = _PATIENCE * run.cpu_seconds + _SPARE_SECONDS
        injector = Injector(self._checkout.root / mutant.file, copy, limit)
        # The worker's own time may include the compiling of a model.
        outcome, injector = self._runner.run(run.test, injector, limit + 3 * _SPARE_SECONDS)
        if not run.is_current(self._checkout):
            raise InputError("the core was edited during the run; start it again to carry on")
        if injector.hung or outcome.ending == "hung":
            return "hung"
        if injector.broke or outcome.ending == "broke":
            return "broke"
        if not injector.simulated or outcome.ending not in ("passed", "failed"):
            raise ToolError(f"{run.test} no longer simulates {mutant.file}: {outcome.message}")
        return outcome.ending

    def fate(
        self, mutant: Mutant, runs: Sequence[CleanRun], budget_seconds: float = math.inf
    ) -> Fate:
        """No further test starts once those tried usually take `budget_seconds`."""
        text = mutated(self._checkout.text(mutant.file), mutant)
        waiting = {run.test: run for run in runs if mutant.file in run.files()}
        keys = {
            test: digest(run.fingerprint, run.source_digests, mutant.file, text)
            for test, run in waiting.items()
        }
        known = {test: kept().load(key) for test, key in keys.items()}
        endings = {test: outcome["ending"] for test, outcome in known.items() if outcome}
        for test, ending in endings.items():
            budget_seconds -= waiting[test].cpu_seconds
            self._learn(waiting.pop(test), mutant, ending == "failed")
        # After an edit no outcome holds, but the test that caught it before is still the best bet.
        hint_key = digest("caught by", mutant.identity)
        hint = (kept().load(hint_key) or {}).get("test")
        tried: Counter[str] = Counter()
        with tempfile.TemporaryDirectory(dir=self._runner.scratch) as folder:
            copy = Path(folder) / Path(mutant.file).name
            copy.write_text(text, encoding="utf-8")
            while waiting and budget_seconds > 0 and "failed" not in endings.values():
                run = waiting.get(hint or "") or min(
                    waiting.values(), key=lambda run: self._seconds_per_catch(run, mutant, tried)
                )
                budget_seconds -= waiting.pop(run.test).cpu_seconds
                ending = endings[run.test] = self._ending(run, mutant, copy)
                tried.update([_function(run), *run.designs])
                self._learn(run, mutant, ending == "failed")
                if ending != "broke":
                    kept().keep(keys[run.test], {"ending": ending})
        for test, ending in endings.items():
            if ending == "failed":
                kept().keep(hint_key, {"test": test})
                return Fate(mutant, test)
        undecided = [f"{test} {ending}" for test, ending in endings.items() if ending != "passed"]
        return Fate(mutant, None, len(endings) - len(undecided), undecided, len(waiting))


def _function(run: CleanRun) -> str:
    return run.test.partition("[")[0]
