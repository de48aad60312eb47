"""What `cardiocore asic` found, as result.json holds it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import asdict

from cardiocore.asic.flow import Blocks, Checked, Power, total
from cardiocore.asic.memories import Tiling
from cardiocore.asic.power import PARTS
from cardiocore.asic.structure import Structure
from cardiocore.asic.synthesis import MM2_PER_UM2, Mapped, area_by_block
from cardiocore.asic.workload import QUEUE_S, pins_set_clock
from cardiocore.models.core import Core
from cardiocore.scripts.output.result import Result

HEADLINE = ("area_mm2", "power_uw", "clock_hz", "fmax_mhz")
GENERIC_KEYS = ("gates", "flip_flops", "memory_bits")
SCORE_KEYS = (
    *HEADLINE,
    *("cell_area_mm2", "sram_area_mm2", "budgeted_area_mm2"),
    *("cells", "flip_flops", "clock_gates", "memory_bits"),
    *("period_ns", "setup_slack_ns", "hold_slack_ns"),
    *(f"{part}_uw" for part in PARTS),
    *("glitch_uw", "budgeted_power_uw", "power_2mhz_uw", "unqueued_clock_hz"),
    *("queued_power_uw", "queued_clock_hz", "queue_area_mm2", "queue_power_uw"),
    *("hot_power_uw", "hot_leakage_uw"),
)
_MOST_GAP_PERCENT = 15


def power_note(record: str) -> str:
    return (
        f"Power is on {record}, with no queue before the core. No independent tool confirms it.\n"
        f"Any queued power counts an ecg_fifo of up to {1000 * QUEUE_S:g} ms before the core."
    )


def generic_figures(gates: Counter[str], structure: Structure) -> Result:
    flip_flops = gates["flip_flop"]
    counts = (gates.total() - flip_flops, flip_flops, structure.memory_bits)
    return {
        "scores": dict.fromkeys(HEADLINE) | dict(zip(GENERIC_KEYS, counts, strict=True)),
        "cell_counts": dict(gates.most_common()),
        "memories": [{"instance": path, **asdict(shape)} for path, shape in structure.rams.items()],
    }


def _merged(blocks: Blocks, unit: str) -> dict[str, dict[str, float]]:
    """The instances of a generate loop as one."""
    rows: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for name, block in sorted(blocks.items()):
        row = rows[re.sub(r"\[\d+\]", "[*]", name)]
        for part, value in block.items():
            row[f"{part}_{unit}"] += value
    return rows


def _memory(path: str, tiling: Tiling) -> Result:
    counts = Counter(macro.cell.name for macro in tiling.macros)
    macros = ", ".join(f"{n} × {name}" for name, n in counts.items())
    return {
        "instance": path,
        **asdict(tiling.shape),
        "sram_mm2": MM2_PER_UM2 * sum(macro.cell.area for macro in tiling.macros),
        "built_from": macros or "flip-flops",
        "words_a_row": tiling.fold,
    }


def mapped_figures(mapped: Mapped) -> Result:
    technology = mapped.plan.technology
    area = area_by_block(mapped.netlist, technology)
    counts = Counter(instance.cell.name for instance in mapped.netlist.instances)
    gate, corners = technology.map.clock_gate, mapped.corners
    scores = {
        "area_mm2": total(area),
        "fmax_mhz": min(corner.fmax_mhz for corner in corners.values()),
        "cell_area_mm2": total(area, "cell"),
        "sram_area_mm2": total(area, "sram"),
        "budgeted_area_mm2": total(area),
        "cells": counts.total(),
        "flip_flops": sum(n for name, n in counts.items() if technology.cells[name].flip_flop),
        "clock_gates": counts[gate.cell] if gate else 0,
        "memory_bits": mapped.plan.structure.memory_bits,
        "period_ns": corners["typical"].period_ns,
        "setup_slack_ns": mapped.setup_slack_ns,
        "hold_slack_ns": min(corner.hold_slack_ns for corner in corners.values()),
    }
    return {
        "scores": dict.fromkeys(SCORE_KEYS) | scores,
        "blocks": [{"block": name, **row} for name, row in _merged(area, "mm2").items()],
        "corners": [
            {
                "corner": name,
                "setup_slack_ns": corner.setup_slack_ns,
                "hold_slack_ns": corner.hold_slack_ns,
                "fmax_mhz": corner.fmax_mhz,
                "unconstrained": len(corner.gaps),
            }
            for name, corner in corners.items()
        ],
        "cell_counts": dict(counts.most_common()),
        "memories": [_memory(path, tiling) for path, tiling in mapped.plan.tilings.items()],
    }


def _power_rows(blocks: Blocks) -> list[Result]:
    rows = _merged(blocks, "uw").items()
    return [{"block": name, **row, "total_uw": sum(row.values())} for name, row in rows]


def _power_table(power: Power) -> Result:
    return {
        "clock_hz": power.clock_hz,
        "cycles": power.cycles,
        "longest_wait_s": power.longest_wait_s,
        "blocks": _power_rows(power.blocks),
    }


def checked_figures(
    core: Core, checked: Checked, scores: Mapping[str, object], bench_s: float
) -> Result:
    scores, powers = dict(scores), {}
    if power := checked.real_time:
        powers["real_time"] = _power_table(power)
        scores |= {
            "power_uw": total(power.blocks),
            "clock_hz": power.clock_hz,
            **{f"{part}_uw": total(power.blocks, part) for part in PARTS},
            "glitch_uw": power.glitch_uw,
            "budgeted_power_uw": total(power.blocks),
            "unqueued_clock_hz": None if pins_set_clock(core) else power.clock_hz,
        }
    if hot := power and power.hot:
        scores["hot_power_uw"] = total(hot.blocks)
        scores["hot_leakage_uw"] = total(hot.blocks, "leakage")
    if queue := (power := checked.queued) and power.queue:
        powers["queued"] = _power_table(power)
        scores |= {
            "queued_power_uw": total(power.blocks),
            "queued_clock_hz": power.clock_hz,
            "queue_area_mm2": queue.area_mm2,
            "queue_power_uw": sum(queue.parts.values()),
        }
    if power := checked.comparison:
        powers["2mhz"] = _power_table(power)
        scores["power_2mhz_uw"] = total(power.blocks)
    run = checked.gate_run
    return {
        "scores": scores,
        "power": powers,
        "hot_power": hot and asdict(hot) | {"blocks": _power_rows(hot.blocks)},
        "queue": queue and {"words": queue.words, "bits": queue.bits},
        "proof": checked.proof,
        "gate_level_seconds": run and bench_s,
        "cycles": run and run.cycles,
        "sim_seconds": run and run.sim_seconds,
        "cross_check": [
            asdict(row) | {"gap_percent": row.gap_percent, "left_percent": row.unexplained_percent}
            for row in checked.cross_check
        ],
    }


def check_warnings(checked: Checked) -> Iterator[str]:
    for row in checked.cross_check:
        if abs(gap := row.unexplained_percent) > _MOST_GAP_PERCENT:
            yield f"{row.kind} power is {gap:+.0f}% from OpenSTA's, for no known reason"
    if checked.proof == "unfinished":
        yield "the proof did not finish, so only simulation ties the netlist to the RTL"
    for power in filter(None, (checked.real_time, checked.queued, checked.comparison)):
        # The slowest clock is chosen from a flat-out run, and a paced one may wait a little more.
        if power.longest_wait_s > 1.25 * QUEUE_S:
            yield (
                f"at {power.clock_hz:,} Hz a sample waits {power.longest_wait_s:.3g} s: "
                "the core does not keep up, and its power there is not for real time"
            )
