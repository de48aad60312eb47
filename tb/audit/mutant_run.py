"""Runs tests on a faulty copy of one file until one of them fails."""

import math
import tempfile
import threading
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import InputError, ToolError
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.faults import Fault, with_fault
from cardiocore.tb.audit.pool import Pool
from cardiocore.tb.audit.probes import Saboteur
from cardiocore.tb.audit.store import digest, recall, remember
from cardiocore.tb.audit.survey import CleanRun

# A test has hung once it takes this many times its usual processor time, and some more.
_PATIENCE, _SPARE_SECONDS = 4, 10
# Rough costs, which only set the order of the tests.
_BUILD_SECONDS = {"verilator": 3.0, "icarus": 0.1}
_CHANCE_IF_UNREACHED = 0.05


@dataclass(frozen=True)
class Verdict:
    fault: Fault
    caught_by: str | None
    # Of a survivor: the tests that passed, and those that hung or whose tools failed.
    passed: int = 0
    undecided: Sequence[str] = ()
    untried: int = 0


class Hunt:
    """Learns as it goes which tests catch the most for their cost."""

    def __init__(self, checkout: Checkout, pool: Pool) -> None:
        self._checkout, self._pool = checkout, pool
        self._tries: Counter[tuple[str, str]] = Counter()
        self._catches: Counter[tuple[str, str]] = Counter()
        self._lock = threading.Lock()

    def _learn(self, run: CleanRun, fault: Fault, caught: bool) -> None:
        with self._lock:
            for key in ((run.test, fault.file), (run.test, "")):
                self._tries[key] += 1
                self._catches[key] += caught

    def _seconds_a_catch(self, run: CleanRun, fault: Fault, tried: Counter[str]) -> float:
        """`tried` counts the tests that each design has passed with this fault."""
        keys = ((run.test, fault.file), (run.test, ""))
        chance = sum((self._catches[key] + 1) / (self._tries[key] + 2) for key in keys) / len(keys)
        hits = [p.hits for p in run.points if p.file == fault.file and fault.line in p.lines]
        if hits and not any(hits):
            chance *= _CHANCE_IF_UNREACHED
        # A test's other cases are likely to miss what one of them has missed.
        chance /= 1 + tried[_function(run)]
        unbuilt = [simulator for key, (simulator, _) in run.designs.items() if not tried[key]]
        return (run.cpu_seconds + sum(map(_BUILD_SECONDS.__getitem__, unbuilt))) / chance

    def _ending(self, run: CleanRun, fault: Fault, mutant: Path) -> str:
        limit = _PATIENCE * run.cpu_seconds + _SPARE_SECONDS
        saboteur = Saboteur(self._checkout.root / fault.file, mutant, limit)
        # The worker's own time may include the compiling of a model.
        outcome, saboteur = self._pool.run(run.test, saboteur, limit + 3 * _SPARE_SECONDS)
        if not run.is_current(self._checkout):
            raise InputError("the RTL was edited during the run; start it again to carry on")
        if saboteur.hung or outcome.ending == "hung":
            return "hung"
        if saboteur.broke or outcome.ending == "broke":
            return "broke"
        if not saboteur.simulated or outcome.ending not in ("passed", "failed"):
            raise ToolError(f"{run.test} no longer simulates {fault.file}: {outcome.message}")
        return outcome.ending

    def verdict(
        self, fault: Fault, runs: Sequence[CleanRun], budget_seconds: float = math.inf
    ) -> Verdict:
        """No further test starts once those tried usually take `budget_seconds`."""
        text = with_fault(self._checkout.text(fault.file), fault)
        waiting = {run.test: run for run in runs if fault.file in run.files()}
        keys = {
            test: digest(run.fingerprint, run.source_digests, fault.file, text)
            for test, run in waiting.items()
        }
        endings = {test: known["ending"] for test, key in keys.items() if (known := recall(key))}
        for test, ending in endings.items():
            budget_seconds -= waiting[test].cpu_seconds
            self._learn(waiting.pop(test), fault, ending == "failed")
        # After an edit no verdict holds, but the test that caught this fault is still the best bet.
        hint_key = digest("caught by", fault.identity)
        hint = (recall(hint_key) or {}).get("test")
        tried: Counter[str] = Counter()
        with tempfile.TemporaryDirectory(dir=self._pool.scratch) as folder:
            mutant = Path(folder) / Path(fault.file).name
            mutant.write_text(text, encoding="utf-8")
            while waiting and budget_seconds > 0 and "failed" not in endings.values():
                run = waiting.get(hint or "") or min(
                    waiting.values(), key=lambda run: self._seconds_a_catch(run, fault, tried)
                )
                budget_seconds -= waiting.pop(run.test).cpu_seconds
                ending = endings[run.test] = self._ending(run, fault, mutant)
                tried.update([_function(run), *run.designs])
                self._learn(run, fault, ending == "failed")
                if ending != "broke":
                    remember(keys[run.test], {"ending": ending})
        for test, ending in endings.items():
            if ending == "failed":
                remember(hint_key, {"test": test})
                return Verdict(fault, test)
        undecided = [f"{test} {ending}" for test, ending in endings.items() if ending != "passed"]
        return Verdict(fault, None, len(endings) - len(undecided), undecided, len(waiting))


def _function(run: CleanRun) -> str:
    return run.test.partition("[")[0]
