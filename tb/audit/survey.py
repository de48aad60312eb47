"""Runs the benches on the RTL as it is, and keeps what each test compiled, reached and cost."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace

from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.fingerprint import Fingerprints
from cardiocore.tb.audit.points import Point, merged
from cardiocore.tb.audit.pool import Pool
from cardiocore.tb.audit.probes import Recorder, Scope
from cardiocore.tb.audit.store import digest, recall, remember


@dataclass(frozen=True)
class CleanRun:
    """A test on the RTL as it is. Unless `finished`, it was stopped before its first simulation."""

    test: str
    finished: bool
    fingerprint: str
    source_digests: dict[str, str]
    # As in Recorder.
    designs: dict[str, tuple[str, list[str]]]
    points: list[Point]
    # Without the builds.
    cpu_seconds: float

    @property
    def bench(self) -> str:
        return self.test.partition("::")[0]

    def files(self, simulator: str | None = None) -> set[str]:
        """Those whose modules it simulates."""
        designs = self.designs.values()
        return {file for tool, files in designs if simulator in (None, tool) for file in files}

    def is_current(self, checkout: Checkout) -> bool:
        return self.source_digests == _digests(checkout, self.source_digests)

    def in_scope(self, scope: Scope) -> bool:
        return any(scope.takes(*design) for design in self.designs.values())


def _digests(checkout: Checkout, files: Iterable[str]) -> dict[str, str]:
    present = [file for file in sorted(files) if (checkout.root / file).is_file()]
    return {file: digest((checkout.root / file).read_bytes()) for file in present}


def _recalled(checkout: Checkout, fingerprint: str, scope: Scope) -> CleanRun | None:
    if (facts := recall(fingerprint)) is None:
        return None
    run = CleanRun(**facts)
    if not run.is_current(checkout) or (run.in_scope(scope) and not run.finished):
        return None
    return replace(run, points=[Point(*point) for point in run.points])


def _measured(
    checkout: Checkout, pool: Pool, test: str, fingerprint: str, scope: Scope
) -> CleanRun:
    # The recorder goes to another process, where it needs only the files.
    recorder = Recorder(replace(checkout, cores=()), scope, pool.scratch)
    outcome, recorder = pool.run(test, recorder)
    if outcome.ending == "skipped":
        raise InputError(f"{test} was skipped, so there is no result: {outcome.message}")
    if outcome.ending == "failed":
        raise RtlError(f"{test} fails on the RTL as it is: {outcome.message}")
    if outcome.ending not in ("passed", "out of scope"):
        raise ToolError(f"{test} could not run: {outcome.message}")
    run = CleanRun(
        test,
        outcome.ending == "passed",
        fingerprint,
        _digests(checkout, recorder.sources),
        recorder.designs,
        merged(recorder.points),
        outcome.cpu_seconds - recorder.build_seconds,
    )
    remember(fingerprint, asdict(run))
    return run


def survey(
    checkout: Checkout, pool: Pool, scope: Scope, progress: Callable[[float], None]
) -> list[CleanRun]:
    """The tests that simulate something in scope. Raises unless all of them pass."""
    fingerprints = Fingerprints(checkout.root)

    def run(test: str) -> CleanRun:
        fingerprint = fingerprints.of(test)
        known = _recalled(checkout, fingerprint, scope)
        return known or _measured(checkout, pool, test, fingerprint, scope)

    return [each for each in pool.each(run, pool.tests(), progress) if each.in_scope(scope)]
