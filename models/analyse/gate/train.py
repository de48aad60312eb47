"""Fits the trained preset:  python -m cardiocore.models.analyse.gate.train ptbdb

The fit is convex and draws no random numbers, so the same records give the same file.
The figures that it prints come from the bit-true models, not from the RTL.
"""

import argparse
import json
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from cardiocore.models.analyse.gate.linear import Case, LeadModel, fit, held_out_scores
from cardiocore.models.analyse.gate.model import log_energies
from cardiocore.models.analyse.gate.presets import FORMAT_VERSION, TRAINED_PATH
from cardiocore.models.analyse.gate.registers import FRAME
from cardiocore.models.analyse.gate.summary import subjects
from cardiocore.models.errors import InputError
from cardiocore.models.metrics.classification import classification
from cardiocore.models.preproc.baseline.model import remove_baseline
from cardiocore.models.records import STANDARD_LEADS, list_records, read_record, to_chip

LEAD_SETS = (*(("I", "II", f"V{chest}") for chest in range(1, 7)), ("II",), STANDARD_LEADS)


def read_cases(database: str, *, baseline_free: bool = False) -> list[Case]:
    """The standard leads of every labelled record, without the frames in which one is flat."""
    cases = []
    for source in list_records(database):
        try:
            record = read_record(source, STANDARD_LEADS)
        except InputError as error:
            print(f"left out: {error}", file=sys.stderr)
            continue
        if record.healthy is not None:
            samples, _ = to_chip(record)
            logs = log_energies(remove_baseline(samples, "sym4", 10) if baseline_free else samples)
            alive = logs.max(axis=2).min(axis=1) > 0
            cases.append(Case(record.patient, not record.healthy, record.leads, logs[alive]))
    if len({case.abnormal for case in cases if len(case.logs)}) < 2:
        raise InputError(f"{database} needs labelled 12-lead records, both healthy and diseased")
    return cases


def preset_text(database: str, cases: Sequence[Case], models: dict[str, LeadModel]) -> str:
    preset = {
        "version": FORMAT_VERSION,
        "frame": FRAME.default,
        "database": Path(database).name,
        "patients": sorted({case.patient for case in cases}),
        "leads": {lead: asdict(model) for lead, model in models.items()},
    }
    return json.dumps(preset, indent=1) + "\n"


def _on_leads(cases: Sequence[Case], leads: tuple[str, ...]) -> list[Case]:
    columns = [STANDARD_LEADS.index(lead) for lead in leads]
    return [Case(case.patient, case.abnormal, leads, case.logs[:, columns]) for case in cases]


def _print_validation(raw: Sequence[Case], baseline_free: Sequence[Case]) -> None:
    print("AUC (95% interval), fitted to raw leads without the patient scored; model only")
    print(f"{'leads':12}{'raw':24}baseline-free")
    for leads in LEAD_SETS:
        line = f"{' '.join(leads) if len(leads) < 12 else 'all 12':12}"
        for scored in (_on_leads(raw, leads), _on_leads(baseline_free, leads)):
            found = classification(subjects(scored, held_out_scores(raw, scored)))
            line += f"{found['auc']:.3f} ({found['auc_low']:.3f}-{found['auc_high']:.3f})     "
        print(line.rstrip())


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Fit the gate's trained preset to a database.")
    parser.add_argument("database", help="a database under ECG_DATA, or a folder")
    parser.add_argument("--out", type=Path, default=TRAINED_PATH, help="default: the shipped file")
    parser.add_argument("--validate", action="store_true", help="also leave each patient out")
    options = parser.parse_args(arguments)
    try:
        cases = read_cases(options.database)
        text = preset_text(options.database, cases, fit(cases, STANDARD_LEADS))
        options.out.write_text(text, encoding="utf-8")
        print(f"wrote {options.out}, from {len(cases)} records")
        if options.validate:
            _print_validation(cases, read_cases(options.database, baseline_free=True))
    except (InputError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
