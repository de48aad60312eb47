import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scored
from cardiocore.models.link.uart.core import CORE
from cardiocore.models.link.uart.reference import PARITIES, mismatch_limits_percent
from cardiocore.models.records import record_of
from cardiocore.models.streams import Transfers

JOB = CORE.prepare(record_of(np.arange(300).reshape(100, 3)), CORE.settings())
WIRE = JOB.inputs["rx"]


def test_three_percent_is_within_the_limit_at_every_rate():
    for parity in PARITIES:
        limits = [mismatch_limits_percent(clocks, parity) for clocks in range(8, 65536)]
        slowest, fastest = np.transpose(limits)
        assert slowest.max() < -3.6
        assert fastest.min() > 3.6


def test_wrong_byte_is_scored_and_its_samples_are_invalid():
    hit = Transfers.of(WIRE.data ^ (np.arange(len(WIRE)) == 200))
    result = CORE.evaluate(JOB, {"tx": WIRE, "m_axis": hit})
    assert (result.scores["byte_errors"], result.scores["lost_packets"]) == (1, 1)
    assert np.flatnonzero(result.output.invalid[:, 0]).tolist() == list(range(21, 42))
    assert "received on rx: 1 packet(s) lost: sequence 1" in result.warnings


def test_silence_is_scored_as_all_lost():
    result = CORE.evaluate(JOB, {"tx": Transfers.of([]), "m_axis": Transfers.of([])})
    assert result.scores["lost_packets"] == result.scores["packets"] == 10
    assert result.scores["byte_errors"] == 2 * len(WIRE)
    assert np.isnan(result.scores["max_error_uv"])
    assert result.output.invalid.all()


def test_database_adds_up_its_errors():
    records = [Scored("r", "p", "", None, (), {"byte_errors": n}, {}) for n in (1, 4)]
    assert CORE.summarise(records, {})["byte_errors"] == 5


def test_parity_is_set_by_name_or_number():
    assert CORE.settings({"parity": "Odd"}) == CORE.settings({"PARITY": "2"})
    with pytest.raises(InputError, match="none, even, odd"):
        CORE.settings({"PARITY": "mark"})
