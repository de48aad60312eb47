"""The generated files are up to date, and the tools that they are for accept them."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from cardiocore.asic.flow_files import constraint_files, generated_sdc, librelane_files
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.errors import MissingToolError
from cardiocore.scripts import generate
from cardiocore.scripts.generators.c_header import HEADER
from cardiocore.toolchain.tools import find_tool

CORES = [find_core(name) for name in core_names()]
USERS_CORE = """CAPI=2:
name: user:chips:patch:1
filesets:
  rtl:
    depend: [cardiocore:cores:baseline, cardiocore:cores:compress, cardiocore:cores:uart]
targets:
  lint: {filesets: [rtl], toplevel: ecg_uart, flow: lint, flow_options: {tool: verilator}}
"""
# Where each generator's files lie, if there is one for each core.
PLACES = {
    "FuseSoC": ["rtl/**/*.core"],
    "Design Compiler": ["asic/dc/cores/*"],
    "LibreLane": ["asic/librelane/*/config.json", "asic/librelane/*/*.v"],
}


@pytest.mark.parametrize("name", generate.GENERATORS)
def test_committed_files_are_up_to_date(name):
    files = generate.GENERATORS[name]()
    assert generate.stale(files) == [], "run `make generate`"
    present = {path for pattern in PLACES.get(name, []) for path in RTL_ROOT.parent.glob(pattern)}
    assert present - set(files) == set(), "these belong to no core"


def test_generate_writes_only_what_differs(tmp_path, monkeypatch, capsys):
    files = {tmp_path / "same": "a", tmp_path / "stale": "b", tmp_path / "new" / "file": "c"}
    (tmp_path / "same").write_text("a")
    (tmp_path / "stale").write_text("a")
    monkeypatch.setattr(generate, "GENERATORS", {"some": lambda: files})
    assert generate.main() == 0
    assert {path: path.read_text() for path in files} == files
    assert capsys.readouterr().out.count("wrote") == 2


def test_without_a_pdk_generate_writes_the_rest_and_says_what_it_left(
    tmp_path, monkeypatch, capsys
):
    monkeypatch.delenv("PDK_ROOT", raising=False)
    generators = {"LibreLane": librelane_files, "other": lambda: {tmp_path / "file": "text"}}
    monkeypatch.setattr(generate, "GENERATORS", generators)
    assert generate.main() == 2
    assert "LibreLane files are left as they were: PDK_ROOT is not set" in capsys.readouterr().err
    assert (tmp_path / "file").read_text() == "text"


def test_hand_written_constraints_are_left_alone(tmp_path, monkeypatch):
    monkeypatch.setattr("cardiocore.asic.flow_files.SDC_FOLDER", tmp_path)
    (tmp_path / "uart.sdc").write_text("create_clock -period 8 [get_ports clk]\n")
    (tmp_path / "gate.sdc").write_text(generated_sdc(find_core("gate")) + "# an old line\n")
    rewritten = {path.stem for path in generate.stale(constraint_files())}
    assert rewritten == set(core_names()) - {"uart"}


def fusesoc_lint(folder, *words):
    """FuseSoC's `run`, with none of the user's libraries. Gives its description of the design."""
    (folder / "fusesoc.conf").write_text(f"[main]\ncache_root = {folder / 'cache'}\n")
    command = [sys.executable, "-m", "fusesoc.main", "--config", "fusesoc.conf"]
    command += ["--cores-root", RTL_ROOT, "--cores-root", folder]
    command += ["run", "--target", "lint", "--work-root", "work", *words]
    environment = find_tool("verilator").environment()
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    (description,) = (folder / "work").glob("*.eda.yml")
    return yaml.safe_load(description.read_text())


def resolved_design(folder, name):
    design = fusesoc_lint(folder, "--setup", "--no-export", name)
    return design, [(folder / "work" / file["name"]).resolve() for file in design["files"]]


@pytest.mark.parametrize("core", CORES, ids=core_names())
def test_fusesoc_resolves_a_core_to_its_sources(core, tmp_path):
    design, files = resolved_design(tmp_path, f"cardiocore:cores:{core.name}")
    sources = [path.resolve() for path in core.source_paths()]
    assert sorted(files) == sorted(sources)
    assert (design["toplevel"], files[-1]) == (core.top, sources[-1])
    assert list(design["parameters"]) == [parameter.name for parameter in core.parameters]


def test_cores_in_one_design_share_their_cells(tmp_path):
    (tmp_path / "patch.core").write_text(USERS_CORE)
    _, files = resolved_design(tmp_path, "user:chips:patch")
    parts = map(find_core, ("baseline", "compress", "uart"))
    assert sorted(files) == sorted({p.resolve() for core in parts for p in core.source_paths()})


def test_fusesoc_lints_a_core_with_other_parameters(tmp_path):
    design = fusesoc_lint(tmp_path, "cardiocore:cores:baseline", "--WAVELET=haar", "--LEADS=1")
    assert design["toplevel"] == "ecg_baseline"
    (options,) = (tmp_path / "work").glob("*.vc")
    assert "-GLEADS=1" in options.read_text()


def described_values():
    values = {}
    for core in CORES:
        for register in core.registers:
            name, last = f"ECG_{core.name.upper()}_{register.name}", register.count - 1
            values[f"{name}_ADDR"] = register.address
            values[f"{name}_BITS"] = register.bits
            values[f"{name}_MASK"] = register.write(-1)[1]
            if register.reset is not None:
                values[f"{name}_RESET"] = register.write(register.reset)[1]
            if last:
                values[f"{name}_COUNT"] = register.count
                values[f"{name}_AT({last + 1} - 1)"] = register.write(0, last)[0]
    return values


def c_compiler():
    """The system's, or the one that comes with Verilator."""
    path = find_tool("verilator").search_path
    bundled = (p for folder in path.split(":") for p in Path(folder).glob("*-conda-*-cc"))
    compiler = shutil.which("cc", path=path) or next(bundled, None)
    if compiler is None:
        raise MissingToolError("there is no C compiler")
    return compiler


@pytest.mark.parametrize("standard", ["c89", "c11"])
def test_the_header_compiles_and_agrees_with_the_descriptions(standard, tmp_path):
    values = described_values()
    prints = "".join(f'printf("%u\\n", {name});\n' for name in values)
    includes = f'#include "{HEADER.name}"\n' * 2 + "#include <stdio.h>\n"
    (tmp_path / "main.c").write_text(f"{includes}int main(void) {{\n{prints}return 0;\n}}\n")
    flags = [f"-std={standard}", "-Wall", "-Wextra", "-Werror", "-pedantic", "-I", HEADER.parent]
    subprocess.run([c_compiler(), *flags, "main.c", "-o", "main"], cwd=tmp_path, check=True)
    printed = subprocess.run([tmp_path / "main"], capture_output=True, check=True).stdout.split()
    assert dict(zip(values, map(int, printed), strict=True)) == values
