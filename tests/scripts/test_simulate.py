"""`cardiocore.simulate`, and the page that describes it."""

import importlib
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from cardiocore import InputError, simulate
from cardiocore.models.filter import Filter
from cardiocore.models.records import example_source, read_record
from cardiocore.scripts.output.result import plain

PAGE = (Path(__file__).parents[2] / "docs/reference/python.md").read_text()
WAVE = np.sin(np.arange(100) / 5)


def python(script, folder):
    (folder / "script.py").write_text(script)
    return subprocess.run([sys.executable, "script.py"], cwd=folder, capture_output=True, text=True)


def test_the_pages_example_prints_only_its_own_lines_and_leaves_no_file(tmp_path):
    done = python(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], tmp_path)
    first, *beats = done.stdout.splitlines() or [done.stderr]
    assert re.fullmatch(r"(99\.\d+|100\.0) \(10000, 1\)", first)
    assert len(beats) >= 9 and all(line.startswith("{") for line in beats)
    assert (done.returncode, re.sub(r"building.*%\n", "", done.stderr)) == (0, "")
    assert [path.name for path in tmp_path.iterdir()] == ["script.py"]


def test_the_pages_import_paths_exist():
    rows = re.findall(r"^\| `(cardiocore\.[\w.]+)` \| (.*?) \|", PAGE, re.MULTILINE)
    assert rows
    for module, names in rows:
        assert set(re.findall(r"\w+", names)) <= set(dir(importlib.import_module(module)))


def test_importing_the_package_is_light(tmp_path):
    script = "import sys, cardiocore; print(cardiocore.__version__, 'numpy' in sys.modules)"
    assert re.fullmatch(r"\d\S+ False\n", python(script, tmp_path).stdout)


@pytest.mark.parametrize(("core", "units"), [("baseline", "mV"), ("compress", "uV")])
def test_an_array_with_a_gap_scores_as_its_file_does_in_sim(cardiocore, example, core, units):
    signal = example.mv[:6000:3, [0, 1, 7]]
    signal = np.rint(1000 * signal) if units == "uV" else signal.copy()
    signal[700:720, 1] = np.nan
    settings = {"MODE": "lossless"} if core == "compress" else {}
    np.savetxt("ecg.csv", signal, "%.17g", ",", header="I,II,V2", comments="")
    flags = [word for pair in settings.items() for word in ("--set", "=".join(pair))]
    ran = cardiocore("sim", core, "ecg.csv", "--fs", 360, "--units", units, *flags)
    signal.flags.writeable = False
    run = simulate(core, signal, fs=360, leads=["i", "ii", "v2"], units=units, settings=settings)
    for key in ("bit_exact", "scores", "lead_scores", "warnings", "cycles", "leads"):
        assert plain(getattr(run, key)) == ran.result[key]
    written = read_record("out/out.hea")
    np.testing.assert_allclose(run.output, np.where(written.invalid, np.nan, written.mv), atol=1e-3)
    assert run.bit_exact and np.isnan(run.output).sum() == 20


def test_a_path_a_record_and_a_list_agree_from_threads(example):
    calls = [(Path(example_source()), {}), (example, {}), ([*example.mv[:, 1]], {"fs": 1000})]
    with ThreadPoolExecutor() as pool:
        first, *rest = pool.map(lambda c: simulate("qrs", c[0], seconds=6, **c[1]), calls)
    assert (first.output, first.leads, len(first.tables["beats"])) == (None, ("II",), 6)
    assert all(plain(run.tables) == plain(first.tables) for run in rest)


def test_a_folder_a_core_and_other_rtl(cardiocore, capsys):
    folder = cardiocore("new", "mine", out="my folder").folder
    options = {"fs": 1000, "simulator": "icarus"}
    assert simulate(folder, WAVE, stalls=0.5, **options).bit_exact
    core = Filter("mine", "Smooths", "my folder/ecg_mine.v", delay=1)
    unmodelled = simulate(core, WAVE, **options)
    assert (unmodelled.bit_exact, unmodelled.failure) == (None, None)
    np.testing.assert_allclose(unmodelled.output[1:-1, 0], WAVE[1:-1], atol=0.011)
    Path("wrong.v").write_text((folder / "ecg_mine.v").read_text().replace("18'd2", "18'd9"))
    wrong = simulate(str(folder), WAVE, rtl="wrong.v", waveform="wrong.fst", **options)
    assert (wrong.bit_exact, wrong.failure.count("differs from its model")) == (False, 2)
    assert Path("wrong.fst").stat().st_size
    assert "replay" not in wrong.failure and not capsys.readouterr().out


@pytest.mark.parametrize(
    ("signal", "options", "cause"),
    [
        (WAVE, {"fs": None}, "needs its sample rate"),
        (WAVE, {"fs": 0}, "a rate of 0 Hz"),
        ([WAVE, WAVE], {}, "transpose it"),
        (WAVE, {"leads": ["I", "II"]}, "`leads` names 2"),
        (np.tile(WAVE[:, None], 13), {}, "1 to 12 leads"),
        (1000 * WAVE, {}, "no ECG in mV"),
        (WAVE / 1000, {}, "no ECG in mV"),
        ([*WAVE, np.inf], {}, "reaches inf mV"),
        (WAVE * 1j, {}, "real numbers"),
        ([[1, 2], [3]], {}, "different lengths"),
        ([], {}, "no samples"),
        (np.ma.masked_all(9), {}, "no valid sample"),
        (WAVE, {"units": "mmHg"}, "not a voltage"),
        (WAVE, {"settings": {"LEVELS": 99}}, "LEVELS must be"),
        (WAVE, {"simulator": "vcs"}, "verilator or icarus"),
        (WAVE, {"stalls": 1}, "from 0 to 0.9"),
        (WAVE, {"seconds": 0}, "more than 0"),
    ],
)
def test_bad_input_names_its_cause(signal, options, cause):
    with pytest.raises(InputError, match=cause):
        simulate("baseline", signal, **{"fs": 360} | options)
