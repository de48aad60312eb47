"""Area, timing and power, as pre-layout estimates."""

import shlex
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from cardiocore.asic.flow_files import DC_FOLDER, LIBRELANE_FILE
from cardiocore.asic.measured import PATH, table_pages, update_measured
from cardiocore.asic.technology import CORNERS, Technology, ihp_technology, load_technology
from cardiocore.asic.workload import LONGEST_WINDOW_S
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.errors import InputError, MissingToolError
from cardiocore.models.records import example_source
from cardiocore.models.records.sources import as_path, places, record_file
from cardiocore.scripts.commands import options
from cardiocore.scripts.generate import write_stale
from cardiocore.scripts.output.checks import Check, Requirement, checked, report_checks
from cardiocore.scripts.output.folder import REPORT_FILE, check_folder, staged
from cardiocore.scripts.output.result import Result, new_result
from cardiocore.scripts.output.terminal import say, say_table, warn
from cardiocore.scripts.report.pages import write_asic_report, write_asic_summary_report
from cardiocore.scripts.report.reporting import reporting
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.signoff.asic_result import GENERIC_KEYS, HEADLINE, SCORE_KEYS, power_note
from cardiocore.scripts.signoff.asic_run import CELLS_FILE, NETLIST_FILE, Traffic, sign_off
from cardiocore.toolchain.tools import find_tool

_FOLDER = Path("out/asic")
_ALL = "all"
_USUAL_RECORD = "ptbdb/patient001/s0010_re"
_SHORTEST_WINDOW_S = 0.01
_FILES = (REPORT_FILE, NETLIST_FILE, CELLS_FILE)
# With any of these, a run's figures are not those of the README.
_CHANGES = ("record", "liberty", "cell_map", "set", "rtl", "leads", "seconds", "quick", "no_model")


def _corner_files(given: Sequence[str]) -> dict[str, list[Path]]:
    corners: dict[str, list[Path]] = defaultdict(list)
    for text in given:
        corner, equals, name = text.partition("=")
        if not equals or as_path(text).exists():
            corner, name = "typical", text
        if (corner := corner.strip().lower()) not in CORNERS:
            raise InputError(f"--liberty {text}: the corners are {', '.join(CORNERS)}")
        path = as_path(name)
        files = sorted([*path.glob("*.lib"), *path.glob("*.lib.gz")]) if path.is_dir() else [path]
        if not files:
            raise InputError(f"--liberty {text}: that folder holds no .lib file")
        corners[corner] += [file for file in files if file not in corners[corner]]
    return corners


def _chosen_technology(arguments: Namespace) -> Technology | str:
    """The library, or why there is none."""
    if arguments.liberty:
        return load_technology(_corner_files(arguments.liberty), arguments.cell_map)
    try:
        return ihp_technology(arguments.cell_map)
    except MissingToolError as error:
        if arguments.cell_map:
            raise InputError(f"--cell-map needs a library: {error}") from None
        if arguments.record:
            raise InputError(f"a RECORD is for power, which needs a library: {error}") from None
        return str(error)


def _check_update(arguments: Namespace, technology: Technology | str) -> None:
    if given := [name for name in _CHANGES if getattr(arguments, name)]:
        flag = "RECORD" if given[0] == "record" else f"--{given[0].replace('_', '-')}"
        raise InputError(f"--update commits the figures of the defaults, so it takes no {flag}")
    if isinstance(technology, str):
        raise InputError(f"--update needs the library: {technology}")


def _say_results(results: Sequence[Result]) -> None:
    library = results[0]["library"]
    keys: Sequence[str] = ("area_mm2", "fmax_mhz") if library else GENERIC_KEYS
    if record := results[0]["record"]:
        keys = (*HEADLINE, "hot_power_uw", "power_2mhz_uw", "queued_power_uw", "queued_clock_hz")
    say()
    say_table(["core", *keys], ([r["core"], *map(r["scores"].get, keys)] for r in results))
    say()
    if library:
        say(f"Pre-layout estimates without scan, on {library}.")
        say(power_note(record) if record else "The netlist was not simulated or proved.")
    else:
        say("Generic two-input gates and multiplexers. Memory bits are not among the flip-flops.")
    for result in results:
        if result["record"] and not result["faults"]:
            proved = ", and is proved equal to the RTL" if result["proof"] == "proved" else ""
            say(f"{result['core']}: meets timing; the netlist passes its bench{proved}")


def _say_other_flows(folder: Path) -> None:
    if (folder / LIBRELANE_FILE).exists():
        say(f"LibreLane: librelane --pdk ihp-sg13g2 {shlex.quote(str(folder / LIBRELANE_FILE))}")
    script = shlex.quote(str(DC_FOLDER / "synthesise.tcl"))
    say(f"Design Compiler: CORE={shlex.quote(str(folder.resolve()))} dc_shell -f {script}")


def _summary(results: Sequence[Result]) -> Result:
    def named(key: str) -> list[str]:
        everywhere = [text for text in results[0][key] if all(text in r[key] for r in results)]
        own = (f"{r['core']}: {t}" for r in results for t in r[key] if t not in everywhere)
        return [*everywhere, *own]

    exact = {result["bit_exact"] for result in results}
    summary = new_result(
        "asic",
        results[0]["simulator"],
        core=None,
        cores=[result["core"] for result in results],
        library=results[0]["library"],
        record=results[0]["record"],
        bit_exact=False if False in exact else None if None in exact else True,
        scores={f"{r['core']}.{key}": value for r in results for key, value in r["scores"].items()},
        faults=named("faults"),
        warnings=named("warnings"),
        settings={},
    )
    return summary | {"tools": results[0]["tools"]}


def _checked(
    result: Result, known: Sequence[str], required: Sequence[Requirement], checks: Sequence[Check]
) -> Result:
    """A `known` score that this run lacks is undefined."""
    padded = result | {"scores": dict.fromkeys(known) | result["scores"]}
    return result | {"checks": checked(padded, required, checks)["checks"]}


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("core", nargs="?", metavar="CORE", help=f"{options.CORE}, or all (the default)")
    add("record", nargs="?", metavar="RECORD", help=f"for power: {options.RECORD}")
    purpose = "your own library, at the slow, typical (the default) or fast corner; repeatable"
    add("--liberty", action="append", metavar="[CORNER=]FILE", help=purpose)
    add("--cell-map", type=Path, metavar="FILE", help="names the library's SRAM and clock gate")
    add("--quick", action="store_true", help="area and timing alone: no power, proof or bench")
    purpose = "count power over N s (default: 4.096)"
    add("--seconds", type=options.positive, metavar="N", help=purpose)
    options.add_record_options(parser)
    options.add_rtl(parser)
    add("--no-model", action="store_true", help="compare the netlist with the RTL alone")
    add("--update", action="store_true", help="make these the project's committed figures")
    parser.set_defaults(seed=0, stalls=0.0)


def execute(arguments: Namespace) -> int:
    every = arguments.core is None or arguments.core.lower() == _ALL
    cores = [find_core(name) for name in (core_names() if every else [arguments.core])]
    if every and arguments.rtl:
        raise InputError("--rtl needs a CORE to stand in for")
    if (seconds := arguments.seconds) and not _SHORTEST_WINDOW_S <= seconds <= LONGEST_WINDOW_S:
        limits = f"{_SHORTEST_WINDOW_S} to {LONGEST_WINDOW_S} s"
        raise InputError(f"--seconds {seconds:g}: power is counted over {limits}")
    if arguments.quick and (arguments.record or arguments.seconds):
        unused = "RECORD" if arguments.record else "--seconds"
        raise InputError(f"--quick counts no power, so it takes no {unused}")
    requests = [Request.checked(core.locator, arguments) for core in cores]
    technology = _chosen_technology(arguments)
    mapped = isinstance(technology, Technology)
    keys = SCORE_KEYS if mapped else (*SCORE_KEYS, *GENERIC_KEYS)
    # The tools take minutes, so whatever is amiss is refused before any runs.
    known = [f"{core.name}.{key}" for core in cores for key in keys] if every else keys
    for requirement in arguments.require:
        requirement.value_in({"bit_exact": None, "scores": dict.fromkeys(known)})
    for tool in ("yosys", "opensta") if mapped else ("yosys",):
        find_tool(tool)
    if arguments.update and cores[0].folder:
        raise InputError("--update is for cardiocore's own cores; keep --out, and use `compare`")
    if arguments.update:
        _check_update(arguments, technology)
    if not (source := arguments.record):
        # The record of our own figures if it is at hand. Nothing is downloaded unasked.
        usual = arguments.update or any(map(record_file, places(_USUAL_RECORD)))
        source = _USUAL_RECORD if usual else example_source()
    simulated = mapped and not arguments.quick
    traffics = [Traffic.read(request, source) if simulated else None for request in requests]

    top = arguments.out or (_FOLDER if every else _FOLDER / cores[0].name)
    inputs = requests[0].files_read(source) | {*filter(None, [arguments.cell_map])}
    inputs.update(*_corner_files(arguments.liberty or ()).values())
    folders = [top / core.name if every else top for core in cores]
    for folder in folders:
        check_folder(folder, inputs, _FILES)
    results = []
    for request, traffic, folder in zip(requests, traffics, folders, strict=True):
        with reporting("asic", folder, inputs, _FILES, core=request.core_name) as staging:
            result, checks = sign_off(request, technology, traffic, staging)
            result = _checked(result, known, [] if every else arguments.require, checks)
            results.append(result)
            write_asic_report(staging, result)
        if arguments.update and not result["faults"]:
            update_measured(request.core_name, result["scores"])
            say(f"{request.core_name}: updated {PATH}")
            write_stale(table_pages())
    if every:
        result = _summary(results)
        checks = [Check.of("run", "sign-off", fault) for fault in result["faults"]]
        result = _checked(result, known, arguments.require, checks)
        with staged(top, inputs) as staging:
            write_asic_summary_report(staging, result, results)

    _say_results(results)
    warn(result["warnings"])
    if cores[0].folder and not result["faults"]:
        _say_other_flows(top)
    say(f"report: {top / REPORT_FILE}")
    return report_checks(result)
