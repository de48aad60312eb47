"""Write a small working core of your own: RTL, description, model and suite."""

import os
import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from cardiocore.models.catalogue import core_names
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.core_folder import DESCRIPTION_FILE, NAME, NAME_FORM, SUITE_FILE
from cardiocore.models.errors import InputError
from cardiocore.scripts.generators.render import render
from cardiocore.scripts.output.folder import staged
from cardiocore.scripts.output.terminal import PASSED, say, say_table


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="its Verilog module will be ecg_NAME")
    parser.add_argument("--out", type=Path, metavar="DIR", help="its folder (default: NAME)")


def execute(arguments: Namespace) -> int:
    name, folder = arguments.name, arguments.out or Path(arguments.name)
    if not NAME.fullmatch(name):
        raise InputError(f"{name!r} cannot name a core; a name is {NAME_FORM}")
    if name in (*core_names(), "all") or any(RTL_ROOT.glob(f"*/ecg_{name}.v")):
        raise InputError(f"the name {name} is taken in cardiocore; choose another")
    files = {
        f"ecg_{name}.v": ("filter.v.j2", "the RTL"),
        "model.py": ("model.py.j2", "what the RTL must put out, bit for bit"),
        DESCRIPTION_FILE: ("core.py.j2", "the description"),
        SUITE_FILE: ("suite.json.j2", "the scores that `regress` watches"),
    }
    if taken := [file for file in files if os.path.lexists(folder / file)]:
        raise InputError(f"{folder} already has {', '.join(taken)}; choose another --out")
    with staged(folder) as staging:
        for file, (template, _) in files.items():
            (staging / file).write_text(render(f"new/{template}", name=name), encoding="utf-8")
    say_table([], ((str(folder / file), purpose) for file, (_, purpose) in files.items()))
    here = "" if folder.is_absolute() else "./"
    say(f"\nnext: cardiocore verify {shlex.quote(f'{here}{folder}')}")
    return PASSED
