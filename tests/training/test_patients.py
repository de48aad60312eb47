"""Who is who, the lists that name records, and the folds."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cardiocore.models.errors import InputError
from cardiocore.models.records import read_record, record_of
from cardiocore.models.records.selection import DS1, DS2, Names, select
from cardiocore.models.training.folds import patient_folds
from cardiocore.models.training.patients import identify, patients_of, refuse_overlap
from cardiocore.scripts.training.patient_table import read_patient_table

NAMES = Names(["db/007", "db/a/rest", "db/b/rest", "db/b/Run"])


def identities(sources):
    return [identify(read_record(source), name) for name, source in sources.items()]


@pytest.mark.databases
def test_mit_bihs_halves_share_one_man_and_no_other():
    found = [identify(read_record(source, seconds=10)) for source in DS1 + DS2]
    with pytest.raises(InputError, match=r"mitdb/201 .* mitdb/202 .* share a tape.*,-202"):
        refuse_overlap(found, DS1, DS2)
    assert len(set(patients_of(found).values())) == len(found) - 1


def test_header_comments_join_records(write_record):
    comments = {
        "I01": ["<age>: 65 <sex>: F", "patient 1"],
        "I02": ["patient 1"],
        "I03": ["patient 11"],
        "I04": ["The patient 1 hour later"],
        "201": [],
        "202": ["This record was taken from the same", "analog tape as record 201."],
    }
    sources = {n: write_record(n, list(n.encode()), comments=c) for n, c in comments.items()}
    assert patients_of(identities(sources)) == {
        **{"I01": "patient 1", "I02": "patient 1", "I03": "patient 11", "I04": "I04"},
        **{"201": "201", "202": "201"},
    }


@pytest.mark.parametrize("change", [{}, {"gain": 3}, {"length": 2500}])
def test_a_copy_is_refused(write_record, change):
    sources = {"a": write_record("a", 1), "b": write_record("b", 1, **change)}
    found = identities(sources | {"c": write_record("c", 2)})
    refuse_overlap(found, ["a", "b"], ["c"])
    with pytest.raises(InputError, match="hold the same samples"):
        refuse_overlap(found, ["a", "c"], ["b"])


def test_a_shared_flat_lead_or_test_pattern_joins_nobody():
    pattern = np.rint(1000 * np.sin(np.arange(5000) * 2 * np.pi / 100))
    own = dict(zip("ab", np.random.default_rng(0).integers(-99, 99, (2, 5000)), strict=True))
    records = {n: record_of(np.column_stack([0 * pattern, pattern, own[n]])) for n in own}
    found = [identify(replace(record, name=n, patient=n)) for n, record in records.items()]
    assert patients_of(found) == {"a": "a", "b": "b"}


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.integers(0, 9), min_size=1, max_size=30), st.integers(2, 12), st.integers(0, 9))
def test_folds_share_out_patients_and_kinds_evenly(owners, count, seed):
    patients = {f"r{place}": f"p{owner}" for place, owner in enumerate(owners)}
    kinds = {record: patient < "p3" for record, patient in patients.items()}
    folds = patient_folds(patients, count, seed, kinds)
    assert folds == patient_folds(dict(reversed(patients.items())), count, seed, kinds)
    assert sorted(record for fold in folds for record in fold) == sorted(patients)
    assert sum(len({patients[record] for record in fold}) for fold in folds) == len(set(owners))
    for kind in (False, True):
        shares = [len({patients[r] for r in fold if kinds[r] == kind}) for fold in folds]
        assert max(shares) - min(shares) <= 1


def test_the_seed_chooses_the_folds():
    patients = {str(number): str(number) for number in range(10)}
    assert patient_folds(patients, 2, 0) != patient_folds(patients, 2, 1)


def test_lists_name_halves_folders_and_files(tmp_path):
    chosen = select(Names(DS1 + DS2), test=["ds2, -202"])
    assert (chosen.train, chosen.test) == (list(DS1), [r for r in DS2 if r != "mitdb/202"])
    (tmp_path / "list").write_text("# mine\r\n7\r\nC:\\ecg\\db\\b\\run.hea\r\n", "utf-16")
    assert select(NAMES, [f"@{tmp_path / 'list'}"]).train == ["db/007", "db/b/Run"]
    assert select(NAMES, test=["b"]).train == ["db/007", "db/a/rest"]
    with pytest.raises(InputError, match="may be db/a/rest, db/b/rest"):
        select(NAMES, ["rest"])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("record,patient\n007,Zoë\na/rest,12\n", "utf-8"),
        ("007,Zoë\na/rest,12", "utf-8-sig"),
        ("sep=;\r\nOur study;;\r\n;;\r\nPatient ID;Age;File name\r\nZoë;3,5;7\r\n12;;a", "cp1252"),
        ('"Record"\t"Subject"\n# note\n"007.hea"\t Zoë \n\na\\rest.dat\t12.0\n', "utf-16"),
    ],
)
def test_a_table_reads_the_same_however_it_is_saved(tmp_path, text, encoding):
    (tmp_path / "t.csv").write_bytes(text.encode(encoding))
    table = read_patient_table(tmp_path / "t.csv", NAMES)
    assert (table.patients, table.warnings) == ({"db/007": "Zoë", "db/a/rest": "12"}, ())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "headings record and patient"),
        ("record,patient\nx,1\n", "names no record of db"),
        ("record,patient\n007,\n", "line 2: 007 has no patient"),
        ("record,patient\n007,a\n007,b\n", "line 3: db/007 is of both a and b"),
        ("record,patient,healthy\n007,a,maybe\n", "write yes or no"),
    ],
)
def test_a_bad_table_says_what_is_wrong(tmp_path, text, cause):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_patient_table(tmp_path / "t.csv", NAMES)
