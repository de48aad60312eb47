"""Finds and reads the two runs that the command line names."""

from pathlib import Path
from typing import Any

from cardiocore.models.errors import InputError
from cardiocore.scripts.comparison.librelane import RESOLVED_FILE, librelane_run, read_csv
from cardiocore.scripts.comparison.run import Figure, Run, as_figure, json_object, read_text, table
from cardiocore.scripts.output.folder import RESULT_FILE
from cardiocore.scripts.output.result import FORMAT_VERSION

_METRICS = ("metrics.json", "metrics.csv")
_IN_A_FOLDER = (RESULT_FILE, *(f"final/{name}" for name in _METRICS), *_METRICS, "state_out.json")
# Beside `scores`, at the top of result.json.
_OF_A_CHIP = ("area_mm2", "power_uw", "clock_hz", "fmax_mhz")
_OF_A_SIMULATION = ("records_scored", "failures", "errors", "cycles", "sim_seconds")
_HEADLINES = ("bit_exact", *_OF_A_CHIP, *_OF_A_SIMULATION)
_SUBJECTS = ("core", "study", "library", "record", "database")
_CONDITIONS = (*_SUBJECTS, "leads", "samples", "stalls", "rtl", "window_s")


def _file(path: Path) -> Path:
    if not path.exists():
        raise InputError(f"there is no file or folder {path}")
    if not path.is_dir():
        return path
    for name in _IN_A_FOLDER:
        if (path / name).is_file():
            return path / name
    if (path / RESOLVED_FILE).exists():
        raise InputError(f"{path} is a LibreLane run that did not finish: name one of its steps")
    inner = sorted(
        found.parent for name in (RESULT_FILE, RESOLVED_FILE) for found in path.glob(f"*/{name}")
    ) or sorted(path.glob("runs/*"))
    advice = f": name a run within it, such as {inner[-1]}" if inner else ""
    raise InputError(f"{path} holds no {RESULT_FILE} and no metrics of LibreLane's{advice}")


def _listed(holder: dict[str, Any], key: str, path: Path) -> list[Any]:
    if not isinstance(items := holder.get(key) or [], list):
        raise InputError(f"{path}: {key} is not a JSON list")
    return items


def _by_block(holder: object, parts: tuple[str, ...], path: Path) -> dict[str, Figure]:
    """The sum of these columns, in each row of the holder's `blocks`."""
    rows = _listed(table(holder or {}, "power", path), "blocks", path)
    return {
        str(row.get("block")): sum(as_figure(row.get(part), part, path) or 0 for part in parts)
        for row in (table(row, "a block", path) for row in rows)
    }


def _blocks(result: dict[str, Any], path: Path) -> dict[str, dict[str, Figure]]:
    power = table(result.get("power") or {}, "power", path).get("real_time")
    return {
        "area_mm2": _by_block(result, ("cell_mm2", "sram_mm2"), path),
        "power_uw": _by_block(power, ("total_uw",), path),
    }


def _fast_enough(result: dict[str, Any], path: Path) -> dict[str, bool]:
    """`fpga` warns of each device on which a clock is slower than the core needs."""
    warnings = str(result.get("warnings"))
    return {
        f"{name}_fmax_mhz": f"too slow on the {table(target, name, path).get('device')}:"
        not in warnings
        for name, target in table(result.get("targets") or {}, "targets", path).items()
    }


def _our_run(result: dict[str, Any], path: Path) -> Run:
    if (version := result.get("format_version", FORMAT_VERSION)) != FORMAT_VERSION:
        raise InputError(f"{path} has format_version {version!r}; this reads {FORMAT_VERSION}")
    values = {key: result[key] for key in _HEADLINES if key in result}
    values |= table(result.get("scores"), "scores", path)
    of_leads = {
        f"{lead}.{key}": value
        for lead, scores in table(result.get("lead_scores") or {}, "lead_scores", path).items()
        for key, value in table(scores, f"lead {lead}", path).items()
    }
    conditions = {key: result[key] for key in _CONDITIONS if result.get(key) is not None}
    return Run(
        path,
        str(result["command"]),
        {key: as_figure(value, key, path) for key, value in (values | of_leads).items()},
        conditions | table(result.get("settings") or {}, "settings", path),
        details=frozenset(of_leads),
        # Those of `mutate` are the ones that it seeded.
        faults=[*map(str, _listed(result, "faults", path))] if result["command"] == "asic" else [],
        fast_enough=_fast_enough(result, path) if result["command"] == "fpga" else {},
        blocks=_blocks(result, path) if result["command"] == "asic" else {},
    )


def read_run(named: Path) -> Run:
    path = _file(named)
    text = read_text(path)
    if path.suffix.lower() != ".json" and not text.lstrip().startswith("{"):
        return librelane_run(read_csv(text, path), path)
    content = json_object(text, path)
    if "command" in content:
        return _our_run(content, path)
    return librelane_run(table(content.get("metrics", content), "metrics", path), path)


def _cores(run: Run) -> set[str]:
    """Those of a run on several cores, whose figures are named like `uart.cells`."""
    if "core" in run.conditions:
        return set()
    return {key.partition(".")[0] for key in run.figures if "." in key and key not in run.details}


def _narrowed(run: Run, other: Run) -> Run:
    """Against one core's run, a run on several stands for its part for that core."""
    if not _cores(run) or _cores(other):
        return run
    core = str(other.conditions.get("core"))
    if core in _cores(run) and (part := run.path.parent / core / RESULT_FILE).is_file():
        return read_run(part)
    cores = ", ".join(sorted(_cores(run)))
    raise InputError(f"{run.path} covers {cores}, and {other.path} does not: name one core's run")


def read_runs(first: Path, second: Path) -> tuple[Run, Run]:
    a, b = read_run(first), read_run(second)
    return _narrowed(a, b), _narrowed(b, a)
