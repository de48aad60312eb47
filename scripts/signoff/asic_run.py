"""One core through the ASIC flow, to a folder of files."""

import tempfile
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Self

from cardiocore.asic.cell_models import cell_models
from cardiocore.asic.clock_gate import GATE_SOURCE
from cardiocore.asic.flow import check_netlist
from cardiocore.asic.flow_files import SDC_FILE, core_sdc, own_flow_files
from cardiocore.asic.sleep import register_changed_in_sleep
from cardiocore.asic.structure import check_wiring, find_structure, generic_gates
from cardiocore.asic.synthesis import Mapped, map_design, plan_memories
from cardiocore.asic.technology import CORNERS, Technology
from cardiocore.asic.timing import edge_warnings, timing_faults
from cardiocore.asic.workload import TAIL_S, WINDOW_S, Stimulus, repeated, window_start_s
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.records import STANDARD_LEADS, Record, canonical_lead, example_source
from cardiocore.models.settings import Settings
from cardiocore.scripts.output.checks import Check
from cardiocore.scripts.output.result import Result, new_result, record_facts
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.scoring.measure import protocol_checks
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.signoff import asic_result
from cardiocore.tb.harness.design import core_design
from cardiocore.tb.harness.failure import FST_FILE
from cardiocore.tb.harness.trial import prepare_job
from cardiocore.toolchain.tools import find_tool

# A whole frame of the gate, and a part of the next.
_BENCH_MARGIN_S = 0.128
NETLIST_FILE, CELLS_FILE = "netlist.v", "cells.v"


@dataclass(frozen=True)
class Traffic:
    """The record, as it was named and read, and as the jobs that are made of it."""

    source: str
    record: Record
    stimulus: Stimulus

    @classmethod
    def read(cls, request: Request, source: str) -> Self:
        core, given, window_s = request.core, request.settings, request.seconds or WINDOW_S
        leads, start_s = request.chosen_leads(source), window_start_s(core, core.settings(given))
        seconds = start_s + window_s + TAIL_S
        record = request.read(source, leads, seconds)
        if not record.mv.std(axis=0).any():
            raise InputError(f"{source} is a flat line, which says nothing about power")
        job = prepare_job(core, repeated(record, seconds), given)
        excerpt = repeated(job.record, min(window_s, WINDOW_S) + _BENCH_MARGIN_S)
        bench_job = core.prepare(excerpt, job.settings)
        how = request.simulator, request.rtl, request.with_model
        return cls(source, record, Stimulus(core, job, bench_job, start_s, window_s, *how))


def _write(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


def _library_warnings(technology: Technology) -> Iterator[str]:
    if absent := [corner for corner in CORNERS if corner not in technology.corners]:
        advice = f"add --liberty {absent[0]}=FILE"
        yield f"timing is not checked at the {' or '.join(absent)} corner; {advice}"
    if technology.map.clock_gate is None:
        yield "no clock is gated, as the library has no usable clock gate; see --cell-map"
    if technology.wire_load is None:
        yield "wires count for nothing, as the library has no default wire-load model"


def _simulate(
    request: Request, mapped: Mapped, traffic: Traffic, scratch: Path, folder: Path, found: Result
) -> None:
    stimulus, models = traffic.stimulus, (folder / NETLIST_FILE, folder / CELLS_FILE)
    with Progress(f"{request.core_name}: power, proof and gate-level run") as progress:
        checked = check_netlist(mapped, stimulus, models, scratch, progress)
    bench_s = stimulus.bench_job.record.seconds
    found |= asic_result.checked_figures(request.core, checked, found["scores"], bench_s)
    found |= record_facts(traffic.record)
    found |= {"window_start_s": stimulus.start_s, "window_s": stimulus.window_s}
    found["bit_exact"] = request.bit_exact(bool(checked.faults))
    found["faults"] += checked.faults
    found["warnings"] += [*traffic.record.warnings, *stimulus.job.warnings]
    found["warnings"] += asic_result.check_warnings(checked)
    if stimulus.window_s < WINDOW_S:
        found["warnings"].append(
            f"{stimulus.window_s:g} s may miss the work that comes once a beat or a frame, "
            f"and so understate the power; the default is {WINDOW_S} s"
        )
    if traffic.record.seconds < stimulus.start_s + stimulus.window_s:
        found["warnings"].append(f"the record lasts {traffic.record.seconds:.4g} s, so it repeats")


def _check_protocol(request: Request, traffic: Traffic | None, found: Result, folder: Path) -> None:
    if traffic:
        source, leads = traffic.source, traffic.record.leads
    else:
        # With no record, --leads only says how many there are.
        source = example_source()
        leads = tuple(map(canonical_lead, request.chosen_leads(source)))
        if not set(leads) <= set(STANDARD_LEADS):
            leads = STANDARD_LEADS[: len(leads)]
    replay = request.replay(source, leads)
    found["protocol"] = protocol_checks(request, leads, replay, folder / FST_FILE)
    found["faults"] += [check.message for check in found["protocol"] if check.message]


def _implement(
    request: Request,
    settings: Settings,
    technology: Technology | str,
    traffic: Traffic | None,
    folder: Path,
    found: Result,
) -> None:
    core = request.core
    design = core_design(core, settings, request.rtl)
    if request.rtl or core.folder:
        check_wiring(design)
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as name:
        scratch = Path(name)
        structure = find_structure(design, scratch)
        if request.rtl:
            _check_protocol(request, traffic, found, folder)
        is_theirs = GATE_SOURCE in design.sources and bool(request.rtl or core.folder)
        if is_theirs and (register := register_changed_in_sleep(design, scratch)):
            found["warnings"].append(
                f"from some state, {register} would change while its clock is stopped, "
                "so the design may act otherwise on an FPGA, where ecg_clock_gate is a wire"
            )
        plan = None
        if isinstance(technology, Technology):
            plan = plan_memories(design, structure, technology, core.clocks)
        if core.folder:
            # `folder` is where files wait before they move up into --out.
            _write(folder, own_flow_files(core, design, structure, plan, folder.parent))
        if plan is None:
            gates = generic_gates(design, structure, scratch)
            found |= asic_result.generic_figures(gates, structure)
            found["warnings"].append(technology)
            return
        say(f"{core.name}: mapping to {plan.technology.name}, and checking timing", error=True)
        mapped = map_design(plan, core_sdc(core), scratch)
        files = {f"timing-{name}.txt": its.report + "\n" for name, its in mapped.corners.items()}
        files |= {NETLIST_FILE: mapped.netlist.verilog(), SDC_FILE: mapped.sdc}
        _write(folder, files | {CELLS_FILE: cell_models(mapped.netlist, plan.technology, scratch)})
        found |= asic_result.mapped_figures(mapped)
        found["faults"] += timing_faults(mapped.corners)
        found["warnings"] += [*_library_warnings(plan.technology), *edge_warnings(mapped.corners)]
        if traffic:
            _simulate(request, mapped, traffic, scratch, folder, found)


def sign_off(
    request: Request, technology: Technology | str, traffic: Traffic | None, folder: Path
) -> tuple[Result, list[Check]]:
    """A latch gives a result too, so that no earlier one stands in for it."""
    core = request.core
    leads = {"LEADS": len(request.leads)} if request.leads and "LEADS" in core.settings() else {}
    given = leads | {**request.settings}
    settings = traffic.stimulus.job.settings if traffic else core.settings(given)
    found: Result = {
        "scores": dict.fromkeys(asic_result.SCORE_KEYS),
        **dict.fromkeys(("bit_exact", "record", "cycles", "sim_seconds")),
        "faults": [],
        "protocol": [],
        "warnings": [],
    }
    try:
        _implement(request, settings, technology, traffic, folder, found)
    except RtlError as error:
        found["faults"].append(str(error))
    protocol: list[Check] = found.pop("protocol")
    told = {check.message for check in protocol if check.message}
    others = [Check.of("run", "sign-off", fault) for fault in found["faults"] if fault not in told]
    if told:
        found["bit_exact"] = False

    library = technology if isinstance(technology, Technology) else None
    usual = core.parameter_values(settings) == core.parameter_values(core.settings())
    budget = core.budget if usual and library and library.is_ihp else None
    scores = found["scores"]
    scores |= budget.held_against(scores) if budget else {}
    for key, most in (budget.exceeded_by(scores) if budget else {}).items():
        held = scores[f"budgeted_{key}"]
        subject = key if held == scores[key] else f"{key} with the queue"
        found["warnings"].append(f"{subject} is {held:.4g}, over the budget of {most:g}")
    result = new_result(
        "asic",
        request.simulator if traffic else None,
        core=core.name,
        library=library and library.name,
        **{key: scores[key] for key in asic_result.HEADLINE},
        **found,
        budget=budget and asdict(budget),
        published=core.published and asdict(core.published),
        settings=settings,
        rtl=[str(path) for path in request.rtl],
    )
    tools = ("yosys", "opensta") if library else ("yosys",)
    versions = {tool: find_tool(tool).version for tool in tools} | result["tools"]
    return result | {"tools": versions}, [*protocol, *others]
