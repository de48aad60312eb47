"""The channels that are analysed when the user names none."""

from functools import partial

import numpy as np
import pytest
from pyedflib import highlevel

from cardiocore.models.errors import InputError
from cardiocore.models.records import choose_leads, default_leads, example_source, read_record
from cardiocore.scripts.scoring.request import Request

ROWS = np.arange(2500)
ONE = partial(default_leads, count=1)


@pytest.fixture(scope="module")
def signals():
    """Ten seconds of each at 250 Hz, in µV."""
    random = np.random.default_rng(0)
    return {
        "ecg": read_record(example_source(), ["II"]).mv[::4, 0] * 1000,
        "eeg": np.convolve(random.normal(0, 20, len(ROWS)), np.ones(5), "same"),
        "pulse": 900 * np.sin(np.pi * ROWS / 250) ** 6,
        "hum": 500 * np.sin(ROWS * 2 * np.pi * 49.9 / 250),
        "counter": ROWS % 200 * 3.0,
        "pin": ROWS // 100 % 2 * 1000.0,
        "flat": ROWS * 0.0 + 7,
    }


@pytest.fixture(params=["csv", "edf", "wfdb"])
def save(request, signals, tmp_path, make_wfdb):
    def saved(channels):
        values = np.rint([signals[kind] for kind in channels.values()]).astype(np.int32)
        path = str(tmp_path / f"r.{request.param}")
        if request.param == "csv":
            heading = "fs = 250\nUnits: uV\n" + ",".join(channels)
            np.savetxt(path, values.T, "%d", ",", header=heading, comments="")
        elif request.param == "edf":
            headers = highlevel.make_signal_headers(list(channels), "uV", 250, -32768, 32767)
            highlevel.write_edf(path, values, headers, digital=True)
        else:
            lines = [f"r.dat 16 1/uV 16 0 0 0 0 {name}" for name in channels]
            return make_wfdb("\n".join([f"r {len(lines)} 250", *lines]), values.T)
        return path

    return saved


@pytest.mark.parametrize(
    ("channels", "leads"),
    [
        ({"EEG Fpz-Cz": "eeg", "EOG": "eeg", "EKG": "ecg"}, ["EKG"]),
        ({"C4-A1": "eeg", "X1": "eeg", "ECG": "flat", "chest": "ecg"}, ["ECG", "chest"]),
        ({"ECG_RESP": "pulse", "rawEcg": "ecg", "ecg2": "ecg"}, ["ecg2", "rawEcg"]),
        ({"a": "flat", "b": "counter", "c": "pin", "d": "hum", "e": "pulse", "f": "ecg"}, ["f"]),
        ({"a": "eeg", "b": "ecg", "c": "ecg"}, ["b", "c"]),
        ({"signal": "hum"}, ["signal"]),
        ({"ECG1": "flat", "ecgSeq": "counter", "ECG2": "ecg"}, ["ECG2"]),
        ({"D1": "pin", "D2": "eeg", "A0": "ecg"}, ["A0"]),
        ({"V": "flat", "D1": "eeg", "EKG": "ecg"}, ["EKG"]),
        ({"Cz": "eeg", "C3": "ecg", "ECG": "ecg"}, ["ECG"]),
        ({"II": "ecg", "V": "flat"}, ["II", "V"]),
    ],
)
def test_the_ecg_is_taken_by_its_name_or_else_its_beats(save, channels, leads):
    source = save(channels)
    assert Request("qrs", "icarus").chosen_leads(source) == leads[:1]
    assert Request("soc", "icarus").chosen_leads(source) == leads


@pytest.mark.parametrize(
    "channels",
    [
        {"EEG": "eeg"},
        {"EEG": "eeg", "EMG": "ecg"},
        {"EEG": "eeg", "X1": "eeg"},
        {"a": "eeg", "b": "pulse"},
    ],
)
def test_in_doubt_the_channels_are_listed_and_can_still_be_named(save, channels):
    source = save(channels)
    with pytest.raises(InputError, match=f"choose with --leads from {', '.join(channels)}$"):
        choose_leads(source, ONE)
    assert read_record(source, ["ch1"]).leads == tuple(channels)[:1]


@pytest.mark.parametrize(
    ("names", "cause"),
    [("supply (V),ecg", "ecg does not state its unit"), ("EEG [uV],ECG [xV]", "ECG is in xV")],
)
def test_an_ecg_with_no_known_unit_does_not_give_way_to_a_voltage(tmp_path, names, cause):
    (tmp_path / "r.csv").write_text(f"{names}\n3.3,512\n3.2,514\n")
    with pytest.raises(InputError, match=cause):
        choose_leads(str(tmp_path / "r.csv"), fs=250)


@pytest.mark.parametrize(
    "names", [["D3", "V4"], ["CM5", "V1"], ["V2-V3", "V5"], ["MCL1", "V"], ["ECG", "ECG#2"]]
)
def test_the_leads_of_holter_databases_keep_their_order(names):
    assert default_leads(names) == names
