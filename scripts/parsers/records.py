"""The commands that take records through the cores, or learn from them."""

import argparse
from pathlib import Path

from cardiocore.scripts.parsers.options import (
    CORE,
    RECORD,
    Commands,
    add_file_facts,
    add_jobs,
    add_output_options,
    add_record_options,
    add_rtl,
    add_seed,
    add_settings,
    command,
    lead_list,
    number,
    positive,
)


def _add_netlist_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--netlist", type=Path, metavar="FILE", help="run this netlist, and write its SAIF")
    add(
        "--cells",
        type=Path,
        action="append",
        metavar="FILE",
        help="Verilog models of the netlist's cells; repeatable",
    )
    add(
        "--clock",
        type=number(int, 1000, 100_000_000, "a whole number from 1000 to 100000000"),
        metavar="HZ",
        help="offer the samples in real time at this clock (default: as fast as they are taken)",
    )


def _add_training_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("core", metavar="CORE", help="a core with a classifier to fit, such as gate")
    add("database", metavar="DATABASE", help="a folder, or a name under ECG_DATA")
    for flag, purpose in (
        ("--train", "records or folders to fit to (default: all but --test; of MIT-BIH, DS1)"),
        ("--test", "those to score on, as in DS2,-202; @FILE reads a list"),
    ):
        add(flag, action="append", default=[], metavar="LIST", help=purpose)
    add(
        "--folds",
        type=number(int, 0, 1_000_000, "a whole number from 0 to 1000000"),
        metavar="N",
        help="without --test, cross-validate over N groups of patients (default: 5; 0 skips it)",
    )
    add("--patients", type=Path, metavar="CSV", help="says whose each record is: record, patient")
    add("--leads", type=lead_list, metavar="i,ii,v2", help="the leads to learn from, in any case")
    add_file_facts(parser)
    add_seed(parser, "seeds the folds and the fit")
    add_jobs(parser, "records or folds")
    add_settings(parser)
    add_output_options(parser)


def _add_simulation_options(parser: argparse.ArgumentParser, *, variant: bool) -> None:
    add_record_options(parser)
    add = parser.add_argument
    add("--seconds", type=positive, metavar="N", help="take only the first N seconds")
    add("--waves", action="store_true", help="write a VCD file; it is large, so use --seconds")
    add_seed(parser, "seeds the stalls and the state in which the chip wakes up")
    add(
        "--stalls",
        type=number(float, 0, 0.9, "a share from 0 to 0.9"),
        default=0.0,
        metavar="SHARE",
        help="pause the source and the sink for this share of the cycles",
    )
    parser.set_defaults(rtl=None, no_model=False)
    if variant:
        add_rtl(parser)
        add("--no-model", action="store_true", help="score against the reference alone")


def add_commands(commands: Commands) -> None:
    run = command(
        commands, "run", "the whole chip on a record: three leads in, twelve scored leads out"
    )
    run.add_argument("record", nargs="?", metavar="RECORD", help=RECORD)
    run.add_argument("--calibrate", metavar="RECORD", help="fit on this 12-lead recording instead")
    _add_simulation_options(run, variant=False)

    sim = command(commands, "sim", "one core on one record")
    sim.add_argument("core", metavar="CORE", help=CORE)
    sim.add_argument("record", metavar="RECORD", help=RECORD)
    _add_simulation_options(sim, variant=True)
    _add_netlist_options(sim)

    score = command(commands, "score", "one core on every record of a database")
    score.add_argument("core", metavar="CORE", help=CORE)
    score.add_argument("database", metavar="DATABASE", help="a folder, or a name under ECG_DATA")
    score.add_argument(
        "--records",
        action="append",
        default=[],
        metavar="LIST",
        help="only these, as in 100,103 or DS2,-202; @FILE reads a list",
    )
    add_jobs(score)
    _add_simulation_options(score, variant=True)

    study = command(commands, "study", "one published table, computed again")
    study.add_argument("name", nargs="?", metavar="NAME", help="without it, lists the studies")
    study.add_argument("database", nargs="?", metavar="DATABASE", help="default: the study's own")
    add_settings(study, "an option, as `cardiocore study` lists them")
    add_jobs(study)
    add_output_options(study)

    _add_training_options(command(commands, "train", "fit a core's classifier, split by patient"))

    decode = command(commands, "decode", "the chip's bytes back to a record")
    decode.add_argument("stream", type=Path, metavar="STREAM", help="a stream.bin")
    add_output_options(decode)
