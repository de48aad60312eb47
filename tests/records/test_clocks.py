"""Times as real clocks give them."""

import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.records import table_reader

ROWS = np.arange(6000)
LATE = np.random.default_rng(1).exponential(size=len(ROWS))
LOST = [*range(1000, 1040), *range(3000, 3500), *range(4400, 4440)]
# The true rate, and each sample's time in seconds.
CLOCKS = {
    "rounded": (1024, np.floor(ROWS / 1.024) / 1000),
    "rounded-slow": (960, np.floor(ROWS / 0.96 + 0.7) / 1000),
    "rounded-fast": (2000, ROWS // 2 / 1000),
    "wandering": (130, np.cumsum(1 + 0.002 * np.sin(ROWS / 950)) / 130),
    "bursts": (250, ROWS // 20 * 0.08),
    "late-bursts": (250, ROWS // 20 * 0.08 + LATE[ROWS // 20] * 0.002 + ROWS % 20 * 1e-4),
    "backlog": (1000, np.maximum(ROWS // 20, 20) * 0.02 + ROWS % 20 * 2e-4 * (ROWS > 400)),
    "stall": (500, np.where((ROWS >= 2000) & (ROWS < 2200), 2200, ROWS) / 500),
}


def table(times, rows=ROWS, name="t (s)"):
    return f"{name},II (mV)\n" + "".join(f"{times[n]:.6f},{n}\n" for n in rows)


@pytest.mark.parametrize("clock", CLOCKS)
@pytest.mark.parametrize("lost", [[], LOST], ids=["whole", "dropouts"])
@pytest.mark.parametrize("give_rate", [False, True])
def test_every_sample_keeps_its_place_and_gaps_are_invalid(read, clock, lost, give_rate):
    rate_hz, times = CLOCKS[clock]
    record = read(table(times, np.delete(ROWS, lost)), fs=rate_hz if give_rate else None)
    assert record.rate_hz == pytest.approx(rate_hz, rel=1e-3)
    assert np.flatnonzero(record.invalid).tolist() == lost
    assert record.mv[:, 0].tolist() == ROWS.tolist()


@pytest.mark.parametrize("clock", ["wandering", "late-bursts"])
@pytest.mark.parametrize("rate_rows", [2000, 1 << 16])
@pytest.mark.parametrize("seconds", [1, 20])
def test_an_excerpt_is_the_start_of_the_whole(read, monkeypatch, clock, rate_rows, seconds):
    monkeypatch.setattr(table_reader, "RATE_ROWS", rate_rows)
    text = table(CLOCKS[clock][1], np.delete(ROWS, LOST))
    whole, part = read(text), read(text, seconds=seconds)
    assert (part.rate_hz, len(part)) == (whole.rate_hz, round(seconds * whole.rate_hz))
    assert np.array_equal(part.mv, whole.mv[: len(part)])
    assert np.array_equal(part.invalid, whole.invalid[: len(part)])


@pytest.mark.parametrize(("rate_hz", "lsb_s"), [(512, 0.01), (130, 1 / 64)])
def test_a_coarse_clock_with_dropouts_gives_the_rate(read, rate_hz, lsb_s):
    times = np.floor(ROWS / rate_hz / lsb_s) * lsb_s
    record = read(table(times, np.delete(ROWS, [*range(1000, 1400), *range(3000, 3300)])))
    assert record.rate_hz == pytest.approx(rate_hz, rel=2e-3)
    assert record.invalid.sum() == pytest.approx(700, abs=10)


def test_a_few_dropouts_close_together_are_no_bursts(read):
    lost = [n for start in (1000, 2000, 3000) for n in range(start, start + 300)]
    record = read(table((ROWS + LATE / 10) / 500, np.delete(ROWS, lost)))
    assert (record.rate_hz, np.flatnonzero(record.invalid).tolist()) == (500, lost)


def test_times_to_the_second_give_the_rate(read):
    record = read("time,II (mV)\n" + "".join(f"10:00:{(n + 90) // 250:02},{n}\n" for n in ROWS))
    assert (record.rate_hz, len(record)) == (250, len(ROWS))


def test_a_timer_may_overflow(read):
    record = read(table((ROWS * 4000 - 9e6) % 2**32, name="micros"))
    assert (record.rate_hz, len(record)) == (250, len(ROWS))


@pytest.mark.parametrize(("timed", "lost"), [(False, range(70, 75)), (True, range(70, 107))])
def test_a_wrapping_counter_shows_lost_rows(read, timed, lost):
    lines = [f"{n % 16},{n}" + f",{4 * n}" * timed for n in np.delete(ROWS, lost)]
    record = read("nSeq,II (mV)" + ",t (ms)" * timed + "\n" + "\n".join(lines), fs=250)
    assert np.flatnonzero(record.invalid).tolist() == list(lost)


@pytest.mark.parametrize("seconds", [None, 2])
@pytest.mark.parametrize(
    "times",
    [np.minimum(ROWS / 250, 6 + ROWS / 500), ROWS % 3000 / 250, CLOCKS["bursts"][1] * 1.2],
    ids=["change-of-rate", "restart", "another-rate"],
)
def test_a_rate_that_the_times_contradict_is_refused_and_not_asked_for(read, times, seconds):
    with pytest.raises(InputError, match="column t") as refusal:
        read(table(times), fs=250, seconds=seconds)
    assert "with --fs" not in str(refusal.value)
