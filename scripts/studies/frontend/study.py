"""From the netlists and a record to the study's tables and pictures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cardiocore.models.arrays import Bools
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scores, Table, aggregate
from cardiocore.models.metrics.agreement import unscored_warnings
from cardiocore.models.preproc.notch.scoring import SETTLING_SAMPLES
from cardiocore.models.records import Record, example_source
from cardiocore.models.records.sources import places
from cardiocore.models.settings import Interval, Option, Settings, Text
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK
from cardiocore.scripts.studies.frontend import chain, loose, small_signal
from cardiocore.scripts.studies.frontend.chain import Outcome
from cardiocore.scripts.studies.frontend.small_signal import Board, Curve, measure
from cardiocore.scripts.studies.frontend.spice import CHANNELS, Circuit, netlists
from cardiocore.scripts.studies.frontend.transient import RATE_HZ, Hum, Pins
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import with_progress
from cardiocore.scripts.studies.shared.excerpts import seconds_option
from cardiocore.scripts.studies.shared.exhibits import column, picture
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.toolchain.tools import find_tool

_SPREADS = ("gain", "low_corner_hz", "high_corner_hz", "notch_db", "rejection_db")
_SHOWN_SAMPLES = 3 * RATE_HZ

_DATABASE = "ptbdb"
_NOTES = (
    "These are macromodel simulations, without noise, of a circuit that was never built. It has no "
    "patient isolation or protection: do not connect it to a person.",
    "The ADC, and the programmable stage that the RTL steers, are the bench's ideal models.",
)


def _draw_spread(axes: Axes, curves: Sequence[Curve], colour: str, label: str) -> None:
    """The first curve's first channel, on the range of them all."""
    every = np.hstack([curve.db for curve in curves])
    axes.fill_between(curves[0].hz, every.min(1), every.max(1), color=colour, alpha=0.25, lw=0)
    axes.semilogx(curves[0].hz, every[:, 0], color=colour, linewidth=1, label=label)
    axes.xaxis.set_major_formatter("{x:g}")


@picture("Response and rejection", 3.2)
def _response_picture(figure: Figure, boards: Sequence[Board]) -> str:
    gain, rejection = figure.subplots(1, 2)
    _draw_spread(gain, [board.response for board in boards], ACCENT, "response")
    gain.set(xlabel="Hz", ylabel="gain against that at 10 Hz, dB")
    _draw_spread(rejection, [board.rejection for board in boards], ACCENT, "leg driven")
    _draw_spread(rejection, [board.undriven_rejection for board in boards], INK, "leg tied")
    rejection.set(xlabel="Hz", ylabel="common-mode rejection, dB")
    rejection.legend()
    return "The lines are nominal, and the bands hold every channel of every board."


@picture("Monte Carlo", 2.1)
def _spread_picture(figure: Figure, channels: Table) -> None:
    panels = figure.subplots(1, len(_SPREADS), sharey=True)
    for axes, key in zip(panels, _SPREADS, strict=True):
        axes.hist(column(channels, key), 20, color=ACCENT)
        axes.locator_params("x", nbins=4)
        axes.set(xlabel=key)
    figure.axes[0].set(ylabel="channels")


@picture("Loose electrodes")
def _loose_picture(figure: Figure, runs: Sequence[Pins], flags: Bools) -> str:
    """The chest lead, which every fault spoils."""
    time_s = (np.arange(loose.END_MS) - loose.OFF_MS) / RATE_HZ
    panels = figure.subplots(2, len(runs), sharex=True, sharey="row", height_ratios=(2, 1))
    for (above, below), fault, run, flag in zip(panels.T, loose.FAULTS, runs, flags, strict=True):
        above.axvspan(0, (loose.BACK_MS - loose.OFF_MS) / RATE_HZ, color=INK, alpha=0.1, lw=0)
        above.plot(time_s, run.mv[:, -1], color=INK, linewidth=0.7)
        above.set(title=f"{fault} off")
        below.plot(time_s, 1.5 + run.loose[:, -1], color=COLOURS[2], linewidth=1)
        below.plot(time_s, flag[:, -1], color=ACCENT, linewidth=1)
        below.set(xlabel="s", yticks=(0.5, 2), yticklabels=("RTL's flag", "loose pin"))
    panels[0, 0].set(ylabel="chest lead, mV")
    return "Off while shaded."


@picture("A record and its output", 5)
def _record_picture(figure: Figure, outcome: Outcome, name: str) -> str:
    record_mv, output_mv = outcome.record_mv[:_SHOWN_SAMPLES], outcome.output_mv[:_SHOWN_SAMPLES]
    time_s = outcome.start_s + np.arange(len(record_mv)) / RATE_HZ
    panels = figure.subplots(len(outcome.lead_scores), sharex=True)
    for index, (axes, lead) in enumerate(zip(panels, outcome.lead_scores, strict=True)):
        axes.plot(time_s, record_mv[:, index], color=INK, linewidth=0.7, label="record")
        axes.plot(time_s, output_mv[:, index], color=ACCENT, linewidth=0.7, label="RTL")
        axes.set(ylabel=f"{lead}, mV")
    panels[-1].set(xlabel="s")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return name


@dataclass(frozen=True)
class _Section:
    scores: Scores
    exhibits: Sequence[Exhibit]
    pictures: Sequence[Picture]
    warnings: Sequence[str] = ()


def _curve_rows(**curves: Curve) -> Table:
    """The first channel of curves that share their frequencies."""
    return [
        {"hz": hz, **{name: curve.db[row, 0] for name, curve in curves.items()}}
        for row, hz in enumerate(next(iter(curves.values())).hz)
    ]


def _analog(circuit: Circuit, nominal: Board, settings: Settings, jobs: int | None) -> _Section:
    count, percent = int(settings["BOARDS"]), float(settings["TOLERANCE_PERCENT"])
    boards = small_signal.drawn_boards(circuit, count, percent, int(settings["SEED"]), jobs)
    spreads = small_signal.spreads(nominal, boards)
    channels: Table = [
        {"board": number, "channel": channel, **figures}
        for number, board in enumerate(boards)
        for channel, figures in zip(CHANNELS, board.figures, strict=True)
    ]
    scores = dict(nominal.figures[0])
    scores |= {f"{end}_{key}": row[end] for key, row in spreads.items() for end in ("min", "max")}
    figures = Exhibit(
        "figures",
        f"The circuit: nominal, and {count} boards with {percent:g}% parts",
        [{"figure": key, **row} for key, row in spreads.items()],
        "Nominal is lead I; the range is over all three leads. Rejection is at the mains "
        "frequency, with the notch left out.",
        ("figure", "nominal", "min", "median", "max"),
    )
    rejection = _curve_rows(
        rejection_db=nominal.rejection, undriven_rejection_db=nominal.undriven_rejection
    )
    tables = (
        Exhibit("boards", "Each channel of each board", channels),
        Exhibit("response", "The nominal response", _curve_rows(gain_db=nominal.response)),
        Exhibit("rejection", "The nominal common-mode rejection", rejection),
    )
    pictures = (_response_picture([nominal, *boards]), _spread_picture(channels))
    return _Section(scores, (figures, *tables), pictures)


def _loose_electrodes(circuit: Circuit, bench: Bench, jobs: int | None) -> _Section:
    runs = with_progress("electrodes", partial(loose.come_off, circuit), [*loose.FAULTS], jobs)
    flags = loose.flags_of(runs, bench)
    rows = loose.fault_rows(runs, flags)
    caption = (
        "Pin and flag delays run from the electrode coming off until every lead that it affects "
        "shows it. The clear delay runs from its return, and the baseline error is what is left."
    )
    return _Section(
        loose.fault_scores(rows),
        [Exhibit("loose", "An electrode comes off for 1 s", rows, caption, [*rows[0]])],
        [_loose_picture(runs, flags)],
    )


def _record_warnings(record: Record, outcome: Outcome) -> Iterator[str]:
    yield from (*record.warnings, *unscored_warnings(outcome.lead_scores))
    if outcome.start_s < SETTLING_SAMPLES / RATE_HZ:
        yield f"it is short, so `notch` had only {outcome.start_s:g} s to settle"
    if outcome.flagged_ms:
        yield f"an electrode was flagged loose or saturated for {outcome.flagged_ms} ms"


def _records(records: Sequence[Record], outcomes: Sequence[Outcome]) -> _Section:
    pairs = [*zip(records, outcomes, strict=True)]
    rows: Table = [
        {"record": record.name, "lead": lead, **scores}
        for record, outcome in pairs
        for lead, scores in outcome.lead_scores.items()
    ]
    leads = [scores for outcome in outcomes for scores in outcome.lead_scores.values()]
    extremes = {"min": ("r2_percent", "wanderless_r2_percent"), "max": ("hum_uv",)}
    worst = {f"{end}_{key}": key for end, keys in extremes.items() for key in keys}
    scores = aggregate([lead | {name: lead[key] for name, key in worst.items()} for lead in leads])
    scores["flagged_ms"] = sum(outcome.flagged_ms for outcome in outcomes)
    caption = (
        "The circuit's delay and each mean are taken out; for wanderless, all under 0.5 Hz too. "
        "The hum is its amplitude out of `acquire`, and then out of `notch`."
    )
    return _Section(
        scores,
        [Exhibit("records", "The RTL's output against the record", rows, caption, [*rows[0]])],
        [_record_picture(outcomes[0], records[0].name)],
        [f"{one.name}: {text}" for one, found in pairs for text in _record_warnings(one, found)],
    )


class FrontendStudy(Study):
    summary = "The analog front end in ngspice, and a record through it, an ADC and the RTL"
    options = (
        Option("MAINS", 50, (50, 60), "Hz, for the mains and both notches"),
        Option("NOTCH", 1, (0, 1), "0 leaves the analog notch out"),
        Option("OFFSET_MV", 300.0, Interval(-330, 330), "between the electrodes of each lead"),
        Option("MISMATCH", 2.0, Interval(0.1, 10), "the ratio of the electrodes' impedances"),
        Option("BOARDS", 100, range(1, 2001), "in the Monte Carlo"),
        Option("TOLERANCE_PERCENT", 1.0, Interval(0, 5), "of each resistor and capacitor"),
        Option("SEED", 0, range(2**31), "draws the parts"),
        Option("RECORDS", 4, range(1, 1001), "of a folder: one each of its first people"),
        Option("LEADS", "I,II,V2", Text("three leads, with commas"), "on the three channels"),
        seconds_option(20.0, chain.LEAST_SECONDS, 120),
        Option("HUM_MV", 1.0, Interval(0, 10), "the amplitude of the hum in each lead"),
        Option("HUM_OFFSET_HZ", 0.2, Interval(-1, 1), "that hum's distance from MAINS"),
    )
    headline = ("r2_percent", "wanderless_r2_percent", "max_hum_uv", "max_flag_delay_ms")

    @property
    def database(self) -> str:  # type: ignore[override]  # It depends on what is at hand.
        return _DATABASE if any(map(Path.is_dir, places(_DATABASE))) else example_source()

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        leads = [lead.strip() for lead in str(settings["LEADS"]).split(",")]
        if len(leads) != len(CHANNELS):
            raise InputError(f"LEADS={settings['LEADS']}: LEADS must name three, such as I,II,V2")
        ngspice, bench = find_tool("ngspice"), Bench()
        seconds, most = float(settings["SECONDS"]), int(settings["RECORDS"])
        records, left_out = chain.chosen_records(database, leads, seconds, most)
        circuit = Circuit(
            int(settings["MAINS"]),
            notched=bool(settings["NOTCH"]),
            offset_mv=float(settings["OFFSET_MV"]),
            mismatch=float(settings["MISMATCH"]),
        )
        hum = Hum(circuit.mains_hz + float(settings["HUM_OFFSET_HZ"]), float(settings["HUM_MV"]))
        (nominal,) = measure(circuit, [{}])
        analog = _analog(circuit, nominal, settings, jobs)
        electrodes = _loose_electrodes(circuit, bench, jobs)
        play = partial(chain.through, circuit, hum, nominal.figures[0]["delay_ms"], bench.simulator)
        outcomes = with_progress("records", play, records, jobs)
        sections = analog, electrodes, _records(records, outcomes)
        for outcome in outcomes:
            bench.add(outcome.bench)
        whom = records[0].name if len(records) == 1 else f"records of {len(records)} people"
        return Findings(
            f"Macromodels in ngspice {ngspice.version}, of a circuit never built. Then {whom}, "
            f"with {hum.peak_mv:g} mV of hum at {hum.hz:g} Hz, through the nominal circuit, an "
            "ideal ADC and the RTL of acquire and notch.",
            {key: value for section in sections for key, value in section.scores.items()},
            exhibits=[exhibit for section in sections for exhibit in section.exhibits],
            pictures=[picture for section in sections for picture in section.pictures],
            notes=_NOTES,
            warnings=[*left_out, *sections[-1].warnings],
            facts={**bench.facts, "records": len(records), "ngspice": ngspice.version},
            simulator=bench.simulator,
            files=netlists(),
        )
