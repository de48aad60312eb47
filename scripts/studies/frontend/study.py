"""From the netlists and a record to the study's tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scores, Table, aggregate
from cardiocore.models.metrics.agreement import unscored_warnings
from cardiocore.models.preproc.notch.scoring import SETTLING_SAMPLES
from cardiocore.models.records import Record, example_source
from cardiocore.models.records.sources import places
from cardiocore.models.settings import Interval, Option, Settings, Text
from cardiocore.scripts.studies.frontend import chain, figures, loose, monte_carlo
from cardiocore.scripts.studies.frontend.small_signal import Board, measure
from cardiocore.scripts.studies.frontend.spice import CHANNELS, Circuit, netlists
from cardiocore.scripts.studies.frontend.transient import RATE_HZ, Hum
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import with_progress
from cardiocore.scripts.studies.shared.excerpts import seconds_option
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.toolchain.tools import find_tool

_DATABASE = "ptbdb"
_NOTES = (
    "These are macromodel simulations, without noise, of a circuit that was never built. It has no "
    "patient isolation or protection: do not connect it to a person.",
    "The ADC, and the programmable stage that the RTL steers, are the bench's ideal models.",
)


@dataclass(frozen=True)
class _Section:
    scores: Scores
    exhibits: Sequence[Exhibit]
    pictures: Sequence[Picture]
    warnings: Sequence[str] = ()


def _curve_rows(board: Board) -> tuple[Table, Table]:
    response, driven, tied = board.response, board.rejection, board.undriven_rejection
    return (
        [{"hz": hz, "gain_db": db} for hz, db in zip(response.hz, response.db[:, 0], strict=True)],
        [
            {"hz": hz, "rejection_db": on, "undriven_rejection_db": off}
            for hz, on, off in zip(driven.hz, driven.db[:, 0], tied.db[:, 0], strict=True)
        ],
    )


def _analog(circuit: Circuit, nominal: Board, settings: Settings, jobs: int | None) -> _Section:
    count, percent = int(settings["BOARDS"]), float(settings["TOLERANCE_PERCENT"])
    boards = monte_carlo.drawn_boards(circuit, count, percent, int(settings["SEED"]), jobs)
    spreads, channels = monte_carlo.spreads(nominal, boards), monte_carlo.channel_rows(boards)
    scores = dict(nominal.figures[0])
    scores |= {f"{end}_{key}": row[end] for key, row in spreads.items() for end in ("min", "max")}
    response, rejection = _curve_rows(nominal)
    return _Section(
        scores,
        (
            Exhibit(
                "figures",
                f"The circuit: nominal, and {count} boards with {percent:g}% parts",
                [{"figure": key, **row} for key, row in spreads.items()],
                "Nominal is lead I; the range is over all three leads. Rejection is at the mains "
                "frequency, with the notch left out.",
                ("figure", "nominal", "min", "median", "max"),
            ),
            Exhibit("boards", "Each channel of each board", channels),
            Exhibit("response", "The nominal response", response),
            Exhibit("rejection", "The nominal common-mode rejection", rejection),
        ),
        (figures.response([nominal, *boards]), figures.spread(channels)),
    )


def _loose_electrodes(circuit: Circuit, bench: Bench, jobs: int | None) -> _Section:
    runs = with_progress("electrodes", partial(loose.come_off, circuit), [*loose.FAULTS], jobs)
    _, fault_words = chain.acquired(loose.in_turn(runs), loose.LEADS, bench)
    flags = loose.flags_of(fault_words)
    rows = loose.fault_rows(runs, flags)
    caption = (
        "Pin and flag delays run from the electrode coming off until every lead that it affects "
        "shows it. The clear delay runs from its return, and the baseline error is what is left."
    )
    return _Section(
        loose.fault_scores(rows),
        [Exhibit("loose", "An electrode comes off for 1 s", rows, caption, [*rows[0]])],
        [figures.loose_electrodes(runs, flags)],
    )


def _record_warnings(record: Record, outcome: chain.Outcome) -> list[str]:
    warnings = [*record.warnings, *unscored_warnings(outcome.lead_scores)]
    if outcome.start_s < SETTLING_SAMPLES / RATE_HZ:
        warnings.append(f"it is short, so `notch` had only {outcome.start_s:g} s to settle")
    if outcome.flagged_ms:
        warnings.append(f"an electrode was flagged loose or saturated for {outcome.flagged_ms} ms")
    return [f"{record.name}: {warning}" for warning in warnings]


def _records(records: Sequence[Record], outcomes: Sequence[chain.Outcome]) -> _Section:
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
        [figures.record(outcomes[0], records[0].name)],
        [warning for pair in pairs for warning in _record_warnings(*pair)],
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
        records, left_out = chain.chosen_records(
            database, leads, float(settings["SECONDS"]), int(settings["RECORDS"])
        )
        circuit = Circuit(
            int(settings["MAINS"]),
            notched=bool(settings["NOTCH"]),
            offset_mv=float(settings["OFFSET_MV"]),
            mismatch=float(settings["MISMATCH"]),
        )
        hum = Hum(circuit.mains_hz + float(settings["HUM_OFFSET_HZ"]), float(settings["HUM_MV"]))
        (nominal,) = measure(circuit, [{}])
        path = chain.Chain(circuit, hum, nominal.figures[0]["delay_ms"], bench.simulator)
        sections = [
            _analog(circuit, nominal, settings, jobs),
            _loose_electrodes(circuit, bench, jobs),
        ]
        outcomes = with_progress("records", partial(chain.through, path), records, jobs)
        sections.append(_records(records, outcomes))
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
