"""The per-cycle mode: cocotb-bus drives and watches every cycle, with stalls and resets."""

import os
import random
import shlex
from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path

from cardiocore.models.core import Core, Job
from cardiocore.models.errors import RtlError
from cardiocore.models.settings import Settings
from cardiocore.tb.harness.bulk import FLAT_OUT, LAST_WAIT_CYCLES, BulkRun, Pacing, joined_inputs
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.design import core_design
from cardiocore.tb.harness.launch import run_cocotb

_SESSION = "cardiocore.tb.harness.protocol_session"


def run_per_cycle(
    core: Core,
    jobs: Sequence[Job],
    *,
    simulator: str,
    pacing: Pacing = FLAT_OUT,
    resets_after: Sequence[int] = (),
    rtl: Sequence[Path] = (),
    optimised: bool = False,
) -> BulkRun:
    """Like `run_bulk`. For each of `resets_after`, first stream that many transfers and reset.

    `cycles` and `sim_seconds` cover the streaming after the last reset, without the start-up.
    """
    # The scoreboard follows each transfer, unless the core's output needs unpacking.
    verbatim = type(core).observe is Core.observe
    model = core.model_in_turn(jobs)
    countable = any(port.name in model for port in core.outputs)
    last_wait = min(core.quiet_cycles, LAST_WAIT_CYCLES) if countable else core.quiet_cycles
    finished = run_cocotb(
        core_design(core, jobs[0].settings, rtl),
        _SESSION,
        simulator=simulator,
        tests=["stream_every_cycle"],
        seed=pacing.seed,
        optimised=optimised,
        arguments={
            "inputs": core.inputs,
            "outputs": core.outputs,
            "iq_pins": core.iq_pins,
            "offered": joined_inputs(core, jobs),
            "expected": model if verbatim else {},
            "writes": [(int(address), int(value)) for address, value in jobs[0].writes],
            "line": asdict(jobs[0].line),
            "quiet_cycles": core.quiet_cycles,
            "last_wait_cycles": last_wait,
            "wanted": {port.name: len(model.get(port.name, ())) for port in core.outputs},
            "resets_after": list(resets_after),
            "seed": pacing.seed,
            "gaps": pacing.source_gaps,
            "stalls": pacing.sink_stalls,
        },
    )
    return BulkRun(**finished.reply)


def check_protocol(
    core: Core, jobs: Sequence[Job], *, simulator: str, seed: int = 0, rtl: Sequence[Path] = ()
) -> None:
    """Reset in mid-stream and again in the flush, then match the model under gaps and stalls."""
    first = sum(len(transfers) for transfers in jobs[0].inputs.values())
    pacing = Pacing(seed, source_gaps=0.3, sink_stalls=0.3)
    resets = [random.Random(seed).randint(1, first), first]
    run = partial(run_per_cycle, simulator=simulator, pacing=pacing, resets_after=resets, rtl=rtl)
    try:
        if mismatch := compare_with_model(core, jobs, run(core, jobs).outputs):
            raise RtlError(str(mismatch))
    except RtlError as error:
        test = os.environ.get("PYTEST_CURRENT_TEST", "").removesuffix(" (call)")
        raise RtlError(f"{error}\nseed {seed}; replay: pytest {shlex.quote(test)}") from None


def check_registers(
    core: Core, settings: Settings | None = None, *, simulator: str, rtl: Sequence[Path] = ()
) -> None:
    """Every described register has its reset value, and keeps what was written to it."""
    design, plan = core_design(core, core.settings(settings), rtl), {"registers": core.registers}
    tests = ["registers_match_the_description"]
    run_cocotb(design, _SESSION, simulator=simulator, tests=tests, arguments=plan)
