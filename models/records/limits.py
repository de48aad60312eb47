"""What a record may be. Checked before anything is read or allocated."""

from cardiocore.models.errors import InputError

MIN_RATE_HZ = 10
MAX_RATE_HZ = 100_000
MAX_VALUES = 100_000_000
# No electrode gives a kilovolt. Past it a unit or a gain is wrong, and sums of squares overflow.
MAX_MV = 1e6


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
