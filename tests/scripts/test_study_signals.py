"""The studies reconstruction, frames, compression and hurst, and the cohort runner."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from sklearn.metrics import roc_auc_score

from cardiocore.models.acquire.leads.core import CORE as LEADS
from cardiocore.models.compress import reference
from cardiocore.models.errors import RtlError
from cardiocore.models.records import record_of, write_wfdb
from cardiocore.scripts.studies import hurst
from cardiocore.scripts.studies.compression import in_frames
from cardiocore.scripts.studies.frames import framed
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import read_cohort
from cardiocore.scripts.studies.shared.excerpts import read_digitised
from cardiocore.tb.harness.trial import prepare_job


@pytest.fixture
def folder(tmp_path, example):
    write_wfdb(example, tmp_path / "few", "whole")
    write_wfdb(record_of(np.zeros((9000, 12))), tmp_path / "few", "flat")
    return tmp_path / "few"


def studied(study, *words, **options):
    ran = study(*words, **options)
    assert (ran.status, ran.result["bit_exact"]) == (0, True), ran.err
    assert ran.result["cycles"] > 0
    return ran


def test_reconstruction_sets_the_rtl_beside_the_algorithm(study, folder):
    ran = studied(study, "reconstruction", folder, SECONDS=4)
    scores = ran.result["scores"]
    assert 99.9 < scores["min_r2_percent"] < 100
    assert scores["rtl_r2_percent"] == pytest.approx(scores["one_tap_r2_percent"], abs=0.05)
    assert 60 < scores["one_tap_r2_percent"] < scores["five_tap_r2_percent"] < 100
    sets = [f"{name} (V{chest})" for chest, name in enumerate("ABCDEF", 1)]
    assert [row["set"] for row in ran.rows("people")] == sets
    assert float(ran.rows("set_d")[3]["min_r2_percent"]) > 99.99
    assert ["flat lead" in line for line in ran.result["warnings"]] == [True]


def test_frames_lose_what_streaming_keeps(study, folder):
    scores = studied(study, "frames", folder).result["scores"]
    assert scores["sym8_1024_r2_percent"] < scores["sym8_4096_r2_percent"] < 100
    assert scores["sym8_streaming_rtl_r2_percent"] > 99.99
    assert scores["sym8_streaming_rtl_step_uv"] <= 1 < scores["sym8_4096_step_uv"]


def test_a_frame_sees_nothing_of_its_neighbours():
    stairs = np.repeat([[1.0], [5.0]], 1024, axis=0)
    assert np.abs(framed(stairs, "sym8", 1024)).max() < 1e-6
    assert np.abs(framed(stairs, "sym8", 2048)).max() > 1


def test_compression_in_rtl_is_near_floating_point(study, folder):
    scores = studied(study, "compression", folder, SECONDS=5).result["scores"]
    for key in ("reduction_percent", "correlation_percent"):
        for method in ("float_sym4_frames", "float_sym4_streaming"):
            assert scores[f"rtl_published_{key}"] == pytest.approx(scores[f"{method}_{key}"], abs=1)
    assert scores["rtl_lossy_reduction_percent"] > scores["rtl_published_reduction_percent"] > 85
    assert scores["rtl_lossless_max_error_uv"] == 0


def test_a_frame_stores_its_approximation_and_two_words_for_each_detail_kept():
    impulse = np.zeros((reference.FRAME, 1))
    impulse[0] = 32
    signal, bits = in_frames(impulse, "haar")
    assert bits == 16 * (128 + 2 * 4)
    np.testing.assert_allclose(signal[:3, 0], [16, 16, 0], atol=1e-9)


def test_hurst_tells_rough_people_from_smooth_ones(study, tmp_path):
    rng = np.random.default_rng(0)
    for person, diagnosis in enumerate(["Healthy control", "Infarction"] * 2):
        noise = rng.normal(0, 30, 4096)
        lead = np.cumsum(noise) if person % 2 else noise
        header = write_wfdb(record_of(lead, ["II"]), tmp_path / "few", f"p{person}")
        header.write_text(f"{header.read_text()}# Reason for admission: {diagnosis}\n")
    ran = studied(study, "hurst", tmp_path / "few")
    scores, healthy = ran.result["scores"], ran.rows("people")[0]
    assert float(healthy["II levels 1-6"]) == pytest.approx(0.5, abs=0.07)
    assert scores["held_out_accuracy_percent"] == scores["rtl_published_accuracy_percent"] == 100
    assert scores["held_out_accuracy_low"] == pytest.approx(51, abs=0.1)
    assert scores["best_auc_p_value"] > 0.25

    alone = studied(study, "hurst", tmp_path / "few", PEOPLE=1)
    assert (alone.result["scores"], len(alone.rows("people"))) == ({}, 1)
    assert "2 healthy and 2 diseased" in alone.err


def test_the_best_of_many_useless_choices_is_at_chance_when_held_out():
    diseased, seen, unseen = np.arange(20) < 10, [], []
    for exponents in np.random.default_rng(0).normal(size=(20, 20, 84)):
        seen.append(hurst.best_rule(exponents, diseased).predict(exponents) == diseased)
        unseen.append(hurst.leave_one_out(exponents, diseased) == diseased)
    assert np.mean(seen) > 0.75
    assert np.mean(unseen) < 0.6
    wanted = np.array([roc_auc_score(diseased, column) for column in exponents.T[:9]])
    np.testing.assert_allclose(
        hurst.choice_aucs(exponents, diseased)[:9], np.fmax(wanted, 1 - wanted)
    )


def test_a_cohort_takes_each_persons_first_usable_record(tmp_path):
    rng = np.random.default_rng(0)
    for name, length in {"1/a": 50, "1/b": 200, "1/c": 200, "2/d": 200, "3/e": 200}.items():
        patient, record = name.split("/")
        noise = record_of(rng.integers(-99, 99, length), rate_hz=500)
        write_wfdb(noise, tmp_path / f"patient{patient}", record)
    read = partial(read_digitised, leads=["I"], seconds=0.3, least=200)
    cohort = read_cohort(str(tmp_path), read, 1)
    assert (str(cohort), len(cohort.left_out)) == ("4 records of 3 patients", 1)
    found = cohort.one_each(9).simulate(lambda one, _: (one.name[-1], len(one)), Bench("icarus"), 1)
    assert found == [("b", 300), ("d", 300), ("e", 300)]
    assert str(cohort.one_each(2)) == "one record each of 2 of 3 people"


def test_rtl_that_differs_from_its_model_gives_no_figures():
    job = prepare_job(LEADS, record_of(np.ones((2, 2))), {"INPUT": "raw"})
    with pytest.raises(RtlError, match="synthetic: leads differs from its model"):
        Bench("icarus").bit_exact(LEADS, replace(job, samples=job.samples + 1))


@pytest.mark.parametrize("name", ["reconstruction", "frames", "compression", "hurst"])
def test_a_folder_with_no_usable_record_is_refused(refusal, tmp_path, name):
    write_wfdb(record_of(np.arange(1200).reshape(100, 12)), tmp_path / "few", "short")
    assert "has 0.1 s, and the study needs" in refusal(name, "few")
