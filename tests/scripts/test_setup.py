"""Finding and installing the tools, with stand-in programs on a PATH of the test's own."""

import shutil

import pytest

from cardiocore.models.records import example_source
from cardiocore.toolchain import tools

BANNERS = {
    "verilator": "Verilator 5.052",
    "iverilog": "Icarus Verilog version 13.0",
    "yosys": "Yosys 0.69",
    "vvp": "",
    "make": "",
}


@pytest.fixture
def program(tmp_path, monkeypatch):
    def write(name, script=None, folder="bin"):
        path = tmp_path / folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"#!/bin/sh\n{script or f'echo {BANNERS[name]}'}\n")
        path.chmod(0o755)

    for name in BANNERS:
        write(name, folder="packaged")
    mkdir, cp = shutil.which("mkdir"), shutil.which("cp")
    copy = f"{mkdir} -p $prefix; {cp} -r {tmp_path}/packaged $prefix/bin"
    write.installer = f'while [ "$1" != --prefix ]; do shift; done; prefix=$2; {copy}'
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setenv("CARDIOCORE_CACHE", str(tmp_path / "cache"))
    for name in ("MAMBA_EXE", "CONDA_EXE"):
        monkeypatch.delenv(name, raising=False)
    return write


def test_suitable_tools_on_path_are_used(cardiocore, program, tmp_path):
    for name in BANNERS:
        program(name)
    program("micromamba", "exit 1")
    ran = cardiocore("setup", out=None)
    assert (ran.status, ran.out, ran.err) == (0, "", "")
    assert tools.find_tool("verilator").program == str(tmp_path / "bin/verilator")


@pytest.mark.parametrize("installer", ["micromamba", "mamba", "conda"])
def test_an_old_verilator_gives_way_to_an_installed_one(cardiocore, program, installer):
    program("make")
    program("verilator", "echo Verilator 5.006 2023-01-22")
    program(installer, program.installer)
    assert "5.036 or later" in tools.locate("verilator")
    assert cardiocore("setup", out=None).status == 0
    assert tools.find_tool("verilator").version == "5.052"


@pytest.mark.parametrize("old_on_path", [False, True])
def test_the_printed_path_has_the_tools_but_not_their_python(
    cardiocore, program, tmp_path, monkeypatch, old_on_path
):
    program("python", "exit 0", "venv")
    program("python", "exit 0", "packaged")
    program("micromamba", program.installer)
    if old_on_path:
        program("verilator", "echo Verilator 5.006")
    monkeypatch.setenv("PATH", f"{tmp_path}/venv:{tmp_path}/bin")
    cardiocore("setup", out=None)
    path = cardiocore("setup", "--path", out=None).out.strip()
    assert shutil.which("verilator", path=path) == str(tools.managed_prefix() / "bin/verilator")
    assert shutil.which("python", path=path) == str(tmp_path / "venv/python")


def test_a_failed_installation_is_never_used(cardiocore, program):
    program("micromamba", f"{program.installer}; exit 1")
    ran = cardiocore("setup", out=None)
    assert (ran.status, "could not install" in ran.err) == (2, True)
    assert not tools.managed_prefix().exists()


def test_icarus_alone_is_enough(cardiocore, program):
    program("iverilog")
    program("vvp")
    ran = cardiocore("setup", out=None)
    assert (ran.status, "Carrying on with icarus" in ran.err) == (0, True)
    assert tools.default_simulator() == "icarus"


@pytest.mark.parametrize("words", [["setup"], ["sim", "uart", example_source()]])
def test_with_no_tool_one_line_says_how_to_get_one(cardiocore, program, words):
    ran = cardiocore(*words, out=None)
    assert (ran.status, ran.err.count("\n"), tools.INSTALL_ICARUS in ran.err) == (2, 1, True)


def test_opensta_that_cannot_be_fetched_is_a_warning(cardiocore, program):
    for name in BANNERS:
        program(name)
    program("apt-get", "exit 100")
    program("dpkg-deb", "exit 1")
    ran = cardiocore("setup", out=None)
    assert (ran.status, "could not fetch the package opensta" in ran.err) == (0, True)
    assert not tools.opensta_prefix().exists()
