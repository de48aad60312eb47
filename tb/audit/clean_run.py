"""Runs the benches on the RTL as it is, and keeps what each test compiled, reached and cost."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace

from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.tb.audit.checkout import Checkout, kept
from cardiocore.tb.audit.probes import Point, Recorder, Scope, merged
from cardiocore.tb.audit.runner import Runner
from cardiocore.toolchain.pool import Report
from cardiocore.toolchain.store import digest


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
    if (facts := kept().load(fingerprint)) is None:
        return None
    run = CleanRun(**facts)
    if not run.is_current(checkout) or (run.in_scope(scope) and not run.finished):
        return None
    return replace(run, points=[Point(*point) for point in run.points])


def _measured(
    checkout: Checkout, runner: Runner, test: str, fingerprint: str, scope: Scope
) -> CleanRun:
    recorder = Recorder(checkout.root, checkout.rtl_files(), scope, runner.scratch)
    outcome, recorder = runner.run(test, recorder)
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
        _digests(checkout, [*recorder.sources, *checkout.watched()]),
        recorder.designs,
        merged(recorder.points),
        outcome.cpu_seconds - recorder.build_seconds,
    )
    kept().keep(fingerprint, asdict(run))
    return run


def clean_runs(
    checkout: Checkout, runner: Runner, scope: Scope, progress: Report
) -> list[CleanRun]:
    """The tests that simulate something in scope. Raises unless all of them pass."""
    fingerprints = checkout.fingerprints()

    def run(test: str) -> CleanRun:
        fingerprint = fingerprints(test)
        known = _recalled(checkout, fingerprint, scope)
        return known or _measured(checkout, runner, test, fingerprint, scope)

    return [each for each in runner.each(run, runner.tests(), progress) if each.in_scope(scope)]
