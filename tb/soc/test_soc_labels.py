"""The whole chip with its beat classifier, seen from its pins."""

from dataclasses import replace

import numpy as np
import pytest
import wfdb

from cardiocore.models.analyse.rules.table import RULES
from cardiocore.models.classify.beatclass.core import CORE as BEATCLASS
from cardiocore.models.classify.beatclass.report import parse_reports
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scored
from cardiocore.models.link.commands import read_messages, read_replies, write_messages
from cardiocore.models.link.packets import frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.records import read_record, record_of, write_wfdb
from cardiocore.models.soc.core import CORE
from cardiocore.models.soc.receive import receive
from cardiocore.models.streams import Transfers
from cardiocore.tb.analyse.beat_signals import beat_times, real_beat_train
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.trial import prepare_job, run_trial

LEADS = ("I", "II", "V2")
ADDRESS = {register.name: register.address for register in CORE.registers}
ONLY_LABELS = {
    f"{rule.name}_{side}": value
    for rule in RULES
    for side, value in (("LOW", -32768), ("HIGH", 32767))
}


def ventricular(seconds):
    """A training record with frequent V beats. As three leads, it needs no other build."""
    one = read_record("mitdb/119", ["MLII"], seconds=seconds)
    mv, invalid = (np.repeat(part, 3, axis=1) for part in (one.mv, one.invalid))
    return one, replace(one, leads=LEADS, mv=mv, invalid=invalid, integers=None)


@pytest.mark.databases
def test_labels_are_those_of_beatclass_and_a_v_beat_has_its_waveform_sent(tmp_path):
    one, three = ventricular(14)
    chip = run_trial(CORE, three, ONLY_LABELS | {"EVENT_MODE": 1})
    alone = run_trial(BEATCLASS, one)
    assert (chip.mismatch, alone.mismatch) == (None, None)
    wanted = parse_reports(alone.outputs["m_axis"].data).beats
    (listing,) = receive(chip.outputs["tx"].to_bytes()).listings
    assert [beat.time_ms for beat in listing.beats] == wanted.detected.time_ms.tolist()
    assert [beat.label.word for beat in listing.beats] == (wanted.labels % 512).tolist()

    # The V beats came in full, and the others in a summary.
    called_v = [beat.time_ms for beat in listing.beats if beat.label.letter == "V"]
    assert 0 < len(called_v) < len(listing.beats)
    assert [(e.time_ms, e.name) for e in listing.events] == [(ms, "V beat") for ms in called_v]
    assert [beat.time_ms for beat in listing.beats if beat.measures] == called_v
    scores, theirs = chip.evaluation.scores, alone.evaluation.scores
    assert scores["min_events_with_waveform_percent"] == scores["ventricular_sent_percent"] == 100

    assert chip.evaluation.tables["confusion"] == alone.evaluation.tables["confusion"]
    assert scores["label_accuracy_percent"] == theirs["accuracy_percent"]
    assert scores["label_bxb_v_sensitivity_percent"] == theirs["bxb_v_sensitivity_percent"] > 0
    assert any("in-sample" in note for note in chip.evaluation.notes)
    (tmp_path / "out.qrs").write_bytes(chip.evaluation.files["out.qrs"])
    assert wfdb.rdann(str(tmp_path / "out"), "qrs").symbol == wanted.letters

    records = [
        Scored(name, name, "", None, LEADS, scores, chip.evaluation.tables)
        for name in ("mitdb/119", "elsewhere/1")
    ]
    pooled = CORE.summarise(records, chip.job.settings)
    assert (pooled["label_in_sample_records"], pooled["v_labels"]) == (1, 2 * len(called_v))
    assert pooled["label_annotated_beats"] == 2 * pooled["unseen_label_annotated_beats"] == 30


@pytest.mark.databases
@pytest.mark.parametrize("setting", [{"BEAT_MODEL": "none"}, {"LABEL_EVENTS": 0}], ids=str)
def test_without_the_model_or_the_rule_a_v_beat_is_no_event(setting):
    trial = run_trial(CORE, ventricular(2.5)[1], ONLY_LABELS | {"EVENT_MODE": 1} | setting)
    scores = trial.evaluation.scores
    assert trial.mismatch is None
    assert (scores["ventricular_beats"], scores["events"]) == (1, 0)
    assert scores["waveform_sent_percent"] == 0
    assert ("v_labels" in scores) == ("LABEL_EVENTS" in setting)


def test_damaged_annotations_cost_only_the_scores_of_the_labels(tmp_path):
    header = write_wfdb(record_of(np.zeros((50, 3), int), LEADS), tmp_path)
    header.with_suffix(".atr").write_bytes(b"cut")
    trial = run_trial(CORE, read_record(str(header)))
    assert trial.mismatch is None
    assert any("labels are not scored" in warning for warning in trial.evaluation.warnings)


def test_a_pc_loads_the_model_over_the_uart():
    beats = real_beat_train(beat_times(100, 1400), 1450)
    record = record_of(np.column_stack([beats] * 3), LEADS)
    job = prepare_job(CORE, record, {"FROM_UART": 1, "BEAT_MODEL": "four"})
    last_word = [write for write in job.writes if write[0] >= ADDRESS["BEATCLASS_WINDOW"]][-1]
    asked = [ADDRESS["BEATCLASS_LOADED"], last_word[0]]
    wire = frame(
        [*write_messages(job.writes), *read_messages(asked), *sample_messages(job.samples)]
    )
    sent = replace(job, inputs={"rx": Transfers.of_bytes(wire, ends=False)}, writes=())
    model = CORE.model(job)
    outputs = run_bulk(CORE, [sent], expected=model).outputs
    assert np.array_equal(outputs["rules"].data, model["rules"].data)
    received = receive(outputs["tx"].to_bytes())
    assert received.warnings == []
    assert [bool(beat.label) for beat in received.listings[0].beats] == [True, True]
    assert read_replies(received.reception.packets)[-1].values == ((asked[0], 1), last_word)


def test_a_chip_without_the_classifier_sends_unlabelled_beats_and_ignores_its_page():
    small = {"CLASSIFIER": 0, "LEVELS": 1, "WAVELET": "haar", "MODE": "lossless"}
    job = prepare_job(
        CORE, record_of(real_beat_train(np.array([150, 900]), 1000)[:300, None]), small
    )
    job = replace(job, writes=[*job.writes, (ADDRESS["BEATCLASS_LOADED"], 1)])
    model = CORE.model(job)
    run = run_bulk(
        CORE, [job], simulator="icarus", expected=model, reads=[ADDRESS["BEATCLASS_LOADED"]]
    )
    assert compare_with_model(CORE, [job], run.outputs, model) is None
    (beat,) = receive(run.outputs["tx"].to_bytes()).listings[0].beats
    assert (beat.label, run.reads) == (None, [0])


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"BEAT_MODEL": "aami", "CLASSIFIER": 0}, "which CLASSIFIER=0 leaves out"),
        ({"BEAT_MODEL": "four", "BEATS": 0}, "which BEATS=0 leaves out"),
        ({"BEAT_MODEL": "absent.json"}, "cannot read the model absent.json"),
        ({"BEATCLASS_LOADED": 1}, "set BEAT_MODEL"),
        ({"BEAT_MODEL": "off"}, "published, none, or"),
        ({"LABEL_EVENTS": 6, "CLASSIFIER": 0}, "needs labels"),
        ({"LABEL_EVENTS": 32}, "from 0 to 31"),
    ],
)
def test_a_model_that_cannot_be_used_is_refused(settings, message):
    with pytest.raises(InputError, match=message):
        CORE.settings(settings)
