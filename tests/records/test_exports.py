"""Tables as watches, straps and boards lay them out, and files that are no tables."""

import gzip
import io
import zipfile

import numpy as np
import pytest
from scipy.io import savemat

from cardiocore.models.errors import InputError
from cardiocore.models.records import choose_leads, read_record

UV = np.round(np.sin(np.arange(1500) / 9) * 900 + 0.123, 3)
WATCH_LINES = {
    "en": "Sample Rate,512 hertz\n\n\nLead,Lead I\nUnit,µV",
    "de": "Messrate,512\xa0Hertz\n\n\nAbleitung,Ableitung I\nEinheit,µV",
    "fr": "Fréquence d'échantillonnage,512 hertz\n\nDérivation,Dérivation I\nUnité,µV",
    "es": "Frecuencia de muestreo,512 hercios\nDerivación,Derivación I\nUnidad,µV",
    "ru": "\n".join(["Частота выборки,512 герц", "Отведение,Отведение I", "Единица,мкВ"]),
    "ja": "サンプルレート,512ヘルツ\n\n誘導,第I誘導\n単位,µV",
    "zh": "采样速率,512赫兹\n\n导联,导联I\n单位,µV",
    "unlisted": "Mintavétel,512 Hz\n\nElvezetés,I. elvezetés\nMértékegység,µV",
}


def watch(lines, row):
    opening = 'Name,Ann\nBorn,"1 Jan 2000"\nDate,2020-01-02 10:00:00 +0100\nSigns,\nVersion,2\n'
    return f'{opening}Device,"Watch6,2"\n{lines}\n\n' + "".join(row(f"{v:.3f}") + "\n" for v in UV)


@pytest.mark.parametrize("language", WATCH_LINES)
@pytest.mark.parametrize(
    "row",
    [
        str,
        "{},".format,
        lambda cell: cell.replace(".", ","),
        lambda cell: cell.rstrip("0").replace(".", ",").replace("-", "\N{MINUS SIGN}") + ",",
        lambda cell: '"' + cell.replace(".", ",") + '"',
    ],
)
def test_a_watch_export_is_one_lead_in_any_language(read, language, row):
    record = read(watch(WATCH_LINES[language], row))
    assert (record.leads, record.rate_hz) == (("I",), 512)
    assert np.allclose(record.mv[:, 0] * 1000, UV)


def test_a_watch_may_state_a_rate_near_the_nominal_one(read):
    text = watch(WATCH_LINES["de"].replace("512", "511,562"), lambda cell: cell.replace(".", ","))
    assert read(text).rate_hz == 511.562
    assert read(text, fs=512).rate_hz == 512
    with pytest.raises(InputError, match=r"sampled at 511\.562 Hz, not 500"):
        read(text, fs=500)


def test_whole_numbers_after_rising_times_are_no_decimals(read):
    rows = "".join(f"{4 * n},{300 + n % 9}\n" for n in range(200))
    record = read("Lead,Lead I\nUnit,uV\n" + rows)
    assert (record.rate_hz, record.mv[:2, 0].tolist()) == (250, [0.3, 0.301])


@pytest.mark.parametrize("line", ["Low-pass: 150 Hz", "Maximum: 150 Hz", "Length,5000 samples"])
def test_a_filter_or_a_length_is_not_the_rate(read, line):
    with pytest.raises(InputError, match="states no rate"):
        read(f"{line}\nMains: 50 Hz\nII (mV)\n1\n2\n")


@pytest.mark.parametrize("line", ["Rate,72 bpm", "ACC sampling rate: 50 Hz", "EEG unit,uV"])
def test_what_is_stated_of_another_signal_is_not_the_ecgs(read, line):
    record = read(f"{line}\nSample rate,1\u202f000 Hz\nECG unit,mV\nECG\n1\n2\n")
    assert (record.rate_hz, record.mv[:, 0].tolist()) == (1000, [1, 2])


@pytest.mark.parametrize("space", [" ", "\u2009", "\u202f"])
@pytest.mark.parametrize("quote", ["", '"'])
def test_a_space_may_part_the_thousands(read, space, quote):
    uv = np.round(UV * 1.2, 3)
    cells = (f"{v:_.3f}".replace(".", ",").replace("_", space) for v in uv)
    record = read("\n".join([WATCH_LINES["fr"], *(quote + cell + quote for cell in cells)]))
    assert np.allclose(record.mv[:, 0] * 1000, uv)


COUNTS = np.rint(UV / 9 + 512).astype(int)


@pytest.mark.parametrize("row", ["{1}", "{0},{1}"])
def test_a_log_may_start_and_end_in_the_middle_of_a_number(read, row):
    text = "\n".join(row.format(20000 + 4 * n, count) for n, count in enumerate(COUNTS))
    record = read(text[1:-1], fs=250, units="mV")
    assert len(record) == pytest.approx(len(COUNTS), abs=1)
    assert record.mv.min() == COUNTS.min()
    assert record.invalid.sum() <= 2


@pytest.mark.parametrize(
    ("names", "sync"),
    [("", ""), ("i,value", ""), ("ecg_sample,ecg_raw", ""), ("sync,packet,value", "170,")],
)
def test_a_counter_of_any_name_is_no_lead_and_shows_lost_rows(read, names, sync):
    lines = [f"{sync}{n % 256},{count}" for n, count in enumerate(COUNTS) if not 600 <= n < 620]
    record = read("\n".join([names, *lines]), fs=250, units="mV")
    assert np.flatnonzero(record.invalid[:, -1]).tolist() == list(range(600, 620))
    assert record.mv[620:, -1].tolist() == COUNTS[620:].tolist()


def test_a_count_that_restarts_with_each_beat_shows_no_lost_rows(read):
    since = [n for length in (300, 280) * 3 for n in range(length)]
    text = "ecg,since\n" + "".join(f"{c},{n}\n" for c, n in zip(COUNTS, since, strict=False))
    assert read(text, fs=250, units="mV").mv[:, 0].tolist() == COUNTS.tolist()


def test_minus_zero_does_not_join_two_named_columns(read):
    text = "a,b\n" + "".join(f"{uv / 900:.0f},{n}\n" for uv, n in zip(UV, COUNTS, strict=True))
    assert read(text, fs=250, units="mV").mv[:, 1].tolist() == COUNTS.tolist()


EXPORTS = {
    "polar": (
        "Phone timestamp;sensor timestamp [ns];timestamp [ms];ecg [uV]",
        lambda n, uv: (
            f"2024-01-02T10:00:{n // 73 * 0.292:06.3f};{6 * 10**17 + n * 4 * 10**6};{4 * n};{uv}"
        ),
        "ecg",
    ),
    "opensignals": (
        '# OpenSignals\n# {"a": {"sensor": ["EDA", "ECG"], "label": ["A1", "A2"], '
        '"column": ["nSeq", "I1", "A1", "A2"], "sampling rate": 250}}\n# EndOfHeader',
        lambda n, uv: f"{n % 16}\t1\t{n * n % 97}\t{uv}\t",
        "A2",
    ),
    "biosppy": ("# Sampling Rate (Hz):= 250.00\n# Labels:= ECG", lambda n, uv: f"{uv}", "ECG"),
    "shimmer": (
        '"sep=,"\nS-1_TimestampSync_Unix_CAL,S-1_ECG_EMG_Status1_CAL,S-1_ECG_RESP_24BIT_CAL,'
        "S-1_ECG_LL-RA_24BIT_CAL,\nms,no_units,uV,uV,",
        lambda n, uv: f"{1.6e12 + 4 * n:.12E},128,{n % 50},{uv},",
        "II",
    ),
    "openbci": (
        "%Sample Rate = 250 Hz\nSample Index, EXG Channel 0, Accel Channel 0, Timestamp\n0,0,0,0",
        lambda n, uv: f"{n % 256}, {uv}, 0.01, {1.6e9 + n // 10 * 0.04:.3f}",
        "EXG Channel 0",
    ),
    "packet-times": (
        "Timestamp (ms),Sample",
        lambda n, uv: f"{'' if n % 16 else 4 * n},{uv}",
        "Sample",
    ),
    "labchart": (
        "Interval=\t0.004 s\nChannelTitle=\tPulse\tECG\nRange=\t10.000 V\t2.000 mV",
        lambda n, uv: f"{n / 250}\t{n % 9}\t{uv}",
        "ECG",
    ),
    "title": ("Rate: 250\nHeart rate monitor log", lambda n, uv: f"{uv}", "ch1"),
    "constant-columns": (
        "fs = 250\ntime,ecg_id,ECG counts",
        lambda n, uv: f"0,7,{uv}",
        "ECG counts",
    ),
    "colons": ("time,ecg", lambda n, uv: f"10:00:{n // 250:02}:{n % 250 * 4:03},{uv}", "ecg"),
    "interval": ("Subject: Ann Lee\nInterval=\t0.004 s", lambda n, uv: f"{uv}", "ch1"),
}


@pytest.mark.parametrize("device", EXPORTS)
def test_an_export_gives_its_ecg_at_its_rate(read, tmp_path, device):
    heading, row, lead = EXPORTS[device]
    text = "\n".join([heading, *(row(n, uv) for n, uv in enumerate(UV))])
    record = read(text, leads=[lead], units="uV")
    assert (record.rate_hz, record.invalid.any()) == (250, False)
    assert np.allclose(record.mv[:, 0] * 1000, UV)
    assert choose_leads(str(tmp_path / "r.csv"), units="uV") == [lead]


def zipped(name):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(name, "1,2\n")
    return data.getvalue()


def matlab():
    savemat(data := io.BytesIO(), {"val": UV})
    return data.getvalue()


FOREIGN = {
    "XML (HL7 aECG)": b'<?xml version="1.0"?>\n<AnnotatedECG>\n1 2\n3 4\n</AnnotatedECG>',
    "XML": "<ecg>\n1\n2\n</ecg>".encode("utf-16"),
    "JSON": b'{\n "data": [\n1,\n2\n]}',
    "an HL7 v2 message": b"MSH|^~|a|b|20210304\rOBX|1|NA|ECG|1^2^3\r",
    "a PDF": b"%PDF-1.4\n1 0 obj\n",
    "a spreadsheet": zipped("xl/workbook.xml"),
    "a zip": zipped("ecg.csv"),
    "compressed archive": gzip.compress(b"1,2\n", mtime=0),
    "a MATLAB file": matlab(),
    "an SCP-ECG file": bytes(16) + b"SCPECG" + bytes(40),
    "an image": b"\x89PNG\r\n\x1a\n" + bytes(40),
    "a whole recording in one cell": b'date,frequency,signal\n2020,300,"[%b1]"' % (b"-12," * 9000),
}


@pytest.mark.parametrize("kind", FOREIGN)
@pytest.mark.parametrize("name", ["r.bin", "r.csv", "r.dcm"])
def test_a_format_that_is_not_read_is_named_whatever_its_suffix(tmp_path, kind, name):
    (tmp_path / name).write_bytes(FOREIGN[kind])
    with pytest.raises(InputError, match="formats read are WFDB, EDF") as refusal:
        read_record(str(tmp_path / name))
    assert kind in str(refusal.value)
