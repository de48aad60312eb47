"""What a record may be. Checked before anything is read or allocated."""

from cardiocore.models.errors import InputError

MIN_RATE_HZ = 10
MAX_RATE_HZ = 100_000
MAX_VALUES = 100_000_000
# Far past any electrode, and far short of overflowing a sum of squares.
MAX_MV = 1e12


def check_rate(name: str, rate_hz: float) -> None:
    if not MIN_RATE_HZ <= rate_hz <= MAX_RATE_HZ:
        raise InputError(
            f"{name}: a rate of {rate_hz:g} Hz is outside {MIN_RATE_HZ} to {MAX_RATE_HZ} Hz"
        )


def check_size(name: str, samples: int, leads: int, rate_hz: float) -> None:
    if samples * leads > MAX_VALUES:
        raise InputError(
            f"{name}: {samples} samples of {leads} leads at {rate_hz:g} Hz pass the limit of "
            f"{MAX_VALUES} values; use --seconds {int(MAX_VALUES // leads / rate_hz)} or less"
        )


def samples_within(seconds: float | None, rate_hz: float, length: int) -> int:
    """How many of `length` samples the first `seconds` hold: at least one, if there is one."""
    return length if seconds is None else min(length, max(1, round(min(seconds * rate_hz, length))))


def check_extent(name: str, samples: int, leads: int, rate_hz: float) -> None:
    check_rate(name, rate_hz)
    check_size(name, samples, leads, rate_hz)
    if samples == 0:
        raise InputError(f"{name} holds no samples")
