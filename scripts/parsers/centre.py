"""The health centre's commands: patient, receive and device."""

import math
import os
from argparse import ArgumentParser
from pathlib import Path

from cardiocore.scripts.parsers.options import (
    RECORD,
    Commands,
    add_file_facts,
    add_settings,
    command,
    lead_list,
    number,
    positive,
    setting,
)

_ID = "the patient's ID; ID@CENTRE if two patients share it"
_seconds = number(float, 0, 1e9, "a number of seconds")


def _add_registry(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--registry",
        type=Path,
        default=Path(os.environ.get("CARDIOCORE_REGISTRY") or "patients.db").expanduser(),
        metavar="FILE",
        help="default: $CARDIOCORE_REGISTRY, else patients.db",
    )


def _add_sheet(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--sheet", type=Path, metavar="FILE", help="the 12-lead sheet: a .pdf or a .png")
    add("--out", type=Path, metavar="DIR", help="where to write without --sheet (default: in out/)")


def _add_baud(parser: ArgumentParser) -> None:
    baud = number(int, 1, 100_000_000, "a baud rate")
    parser.add_argument("--baud", type=baud, default=115_200, metavar="N", help="default: 115200")


def _add_record_choices(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--leads", type=lead_list, metavar="i,ii,v2", help="the leads to stream, in any case")
    add("--seconds", type=positive, metavar="N", help="take only the first N seconds")
    add_file_facts(parser)


def _add_patient_actions(actions: Commands) -> None:
    def action(name: str, purpose: str, *, of_one: bool = True) -> ArgumentParser:
        parser = command(actions, name, purpose)
        if of_one:
            new = "an ID of your choosing, such as 001"
            parser.add_argument("patient", metavar="ID", help=new if name == "register" else _ID)
        _add_registry(parser)
        return parser

    register = action("register", "fit a new patient's coefficients to a 12-lead recording")
    add = register.add_argument
    add("record", metavar="RECORD", help=RECORD)
    add("--name", help="the patient's name")
    add("--chest", metavar="V2", help="the chest lead worn (default: as before, else the best)")
    add("--again", action="store_true", help="for a known patient: fit again, or mend the name")
    add("--seconds", type=positive, default=300, metavar="N", help="fit on these (default: 300)")
    add_file_facts(register)

    action("list", "every patient in the registry", of_one=False)

    history = action("history", "a patient's registrations, recordings, alerts and notes")
    history.add_argument("--alerts", action="store_true", help="every alert, not just their counts")
    history.add_argument("--csv", type=Path, metavar="FILE", help="write it as a table instead")

    note = action("note", "add a doctor's note")
    note.add_argument("text", metavar="TEXT", help="the note; - reads it from standard input")
    note.add_argument("--author", default="", metavar="NAME", help="who wrote it")

    sheet = action("sheet", "the 12-lead sheet of a stored recording")
    add = sheet.add_argument
    add("--at", type=_seconds, metavar="SECONDS", help="the time to show, as an alert gives it")
    part = number(int, 1, 2**31, "a part's number")
    add("--part", type=part, metavar="N", help="if the chip began anew within the recording")
    _add_sheet(sheet)

    stream = action("stream", "a stored recording's bytes, for `cardiocore decode`")
    for parser in (sheet, stream):
        parser.add_argument("--recording", metavar="CODE", help="default: the latest")

    export = action("export", "write patients' histories for another registry", of_one=False)
    export.add_argument("patients", nargs="+", metavar="ID", help=_ID)
    for parser in (stream, export):
        parser.add_argument("--to", type=Path, required=True, metavar="FILE", help="to write")

    merge = action("import", "add from an export what this registry lacks", of_one=False)
    merge.add_argument("file", type=Path, metavar="FILE", help="one that `export` wrote")
    for parser in (register, merge):
        parser.add_argument("--centre", metavar="NAME", help="names this registry from now on")


def _add_receive_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help="a serial port, a stream.bin or a pipe")
    add("--patient", required=True, metavar="ID", help=_ID)
    _add_registry(parser)
    _add_sheet(parser)
    add("--leads", type=lead_list, metavar="i,ii,v2", help="those of a chip that names none")
    _add_baud(parser)
    for flag, kind, purpose in (
        ("--seconds", positive, "stop listening after N s (default: at Ctrl-C)"),
        ("--wait", _seconds, "give up on an unplugged port after N s (default: never)"),
    ):
        add(flag, type=kind, default=math.inf, metavar="N", help=purpose)
    add("--until-end", action="store_true", help="stop listening when the chip ends a recording")


def _add_device_actions(actions: Commands) -> None:
    def action(name: str, purpose: str) -> ArgumentParser:
        parser = command(actions, name, purpose)
        add = parser.add_argument
        add("port", type=Path, metavar="PORT", help="the chip's serial port, such as /dev/ttyUSB0")
        _add_baud(parser)
        add("--timeout", type=positive, default=2.0, metavar="N", help="s for a reply (default: 2)")
        return parser

    action("read", "read registers").add_argument(
        "registers",
        nargs="*",
        metavar="REGISTER",
        help="QUALITY, WEIGHT[3] or 0x3000; default: all",
    )
    action("write", "write registers, and read them back").add_argument(
        "writes", nargs="+", type=setting, metavar="REGISTER=VALUE"
    )
    action("leads", "name the chip's leads, so that its stream says which they are").add_argument(
        "leads", type=lead_list, metavar="i,ii,v2"
    )

    add = action("load", "load a classifier's model").add_argument
    add("core", choices=("beatclass", "gate"))
    add("model", nargs="?", metavar="MODEL", help="a model.json or a shipped one's name")
    add("--leads", type=lead_list, metavar="i,ii,v2", help="gate: those of a chip that names none")
    add("--frame", type=int, metavar="N", help="gate: the chip's FRAME, if it is not the default")

    play = action("play", "send a record through the chip, and receive the result")
    play.add_argument("record", metavar="RECORD", help=RECORD)
    play.add_argument("--patient", metavar="ID", help="store it as `receive` does, with a sheet")
    _add_record_choices(play)
    _add_registry(play)
    _add_sheet(play)

    simulate = command(actions, "simulate", "run the chip's RTL behind a port, in place of a board")
    add = simulate.add_argument
    add("port", type=Path, metavar="PORT", help="the name to give its port, such as ./chip")
    add("record", nargs="?", metavar="RECORD", help=f"for its ADC to hear: {RECORD}")
    speed = number(float, 0.01, 1000, "a number from 0.01 to 1000")
    add("--speed", type=speed, default=1.0, metavar="N", help="of the ADC: up to N times real time")
    _add_record_choices(simulate)
    add_settings(simulate, "a parameter, register or option, as `cardiocore cores soc` lists them")


def add_commands(commands: Commands) -> None:
    def with_actions(name: str, purpose: str) -> Commands:
        parser = command(commands, name, purpose)
        return parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    _add_patient_actions(with_actions("patient", "a health centre's registry of patients"))
    _add_receive_options(
        command(commands, "receive", "store the chip's bytes, print its alerts, write a sheet")
    )
    _add_device_actions(with_actions("device", "talk to the chip on a serial port, or simulate it"))
