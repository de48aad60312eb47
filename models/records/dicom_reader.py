"""DICOM waveforms."""

import math
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
from pydicom import Dataset, dcmread
from pydicom.waveforms.numpy_handler import multiplex_array

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import Channel, Reader, Samples, millivolts_in
from cardiocore.models.records.record import MAX_VALUES, check_extent, samples_within

# SCP-ECG and MDC number the leads alike.
_LEAD_CODE = re.compile(r"(?:5\.6\.3-9-|2:)(\d+)")
_LEADS = {1: "I", 2: "II", 61: "III", 62: "aVR", 63: "aVL", 64: "aVF"}
_LEADS |= {2 + n: f"V{n}" for n in range(1, 7)}
_SUMMARY_BEAT = re.compile("median|average|representative|template", re.IGNORECASE)
# The Waveform Data tag, its type if explicit, and its length.
_WAVEFORM_DATA = re.compile(rb"\x00\x54\x10\x10(?:O[BW]\x00\x00)?(....)", re.DOTALL)
_MAX_BYTES = 4 * MAX_VALUES
# Of Channel Status. Its other defined terms are TEST DATA, QUESTIONABLE, UNCALIBRATED and UNZEROED.
_GOOD, _DEAD = {"", "OK"}, {"DISCONNECTED", "INVALID"}
_MARGIN = 64  # samples past an excerpt's end, which undoing a skew looks at
_NEGLIGIBLE_SKEW = 1e-3  # of a sample


class DicomReader(Reader):
    def __init__(self, path: Path, fs: float | None) -> None:
        super().__init__(path, fs)
        if (size := path.stat().st_size) > _MAX_BYTES:
            raise InputError(f"{path} has {size} bytes; the limit for DICOM is {_MAX_BYTES}")
        with self._explained():
            self._dataset = dcmread(path, force=True)
            groups = list(self._dataset.get("WaveformSequence", ()))
            if not groups:
                raise InputError(f"{path} holds no DICOM waveform in its {size} bytes")
            self._index = max(range(len(groups)), key=lambda i: _preference(groups[i]))
            self._group = groups[self._index]
            self.channels = [_channel(item) for item in self._group.ChannelDefinitionSequence]
            self.patient = str(self._dataset.get("PatientID") or "")
            if not _is_rhythm(self._group):
                self.warnings.append("the file holds only a derived waveform, not a rhythm strip")
            elif (strips := sum(map(_is_rhythm, groups))) > 1:
                self.warnings.append(
                    f"of {strips} waveform groups, group {self._index + 1} is read"
                )

    def read(self, indices: Sequence[int], seconds: float | None) -> list[Samples]:
        with self._explained():
            group = self._group
            rate_hz = float(group.get("SamplingFrequency") or self.fs or 0)
            length = samples_within(seconds, rate_hz, group.NumberOfWaveformSamples)
            check_extent(str(self.path), length, len(indices), rate_hz, self.limit)
            self._check_storage()
            stored = multiplex_array(self._dataset, self._index, as_raw=True)
            invalid = np.zeros(stored.shape, dtype=np.bool_)
            if padding := group.get("WaveformPaddingValue"):
                invalid = stored == np.frombuffer(padding, stored.dtype, count=1)[0]
            if self._dataset.original_encoding[1] is False:
                stored = stored.byteswap()
            return [
                self._samples(i, stored[:, i], invalid[:, i], length + _MARGIN, rate_hz)
                for i in indices
            ]

    def _samples(
        self, index: int, stored: Ints, invalid: Bools, length: int, rate_hz: float
    ) -> Samples:
        """A channel on the group's time base. Where its skew leaves no sample, it is invalid."""
        channel = self.channels[index]
        if status := _status(self._group.ChannelDefinitionSequence[index]) - _GOOD:
            self.warnings.append(f"lead {channel.name} is marked {' and '.join(sorted(status))}")
        skew = self._number(index, "ChannelSampleSkew", 0)
        skew = skew or self._number(index, "ChannelTimeSkew", 0) * rate_hz
        skew += self._number(index, "ChannelOffset", 0) * rate_hz
        wanted = np.arange(min(length, len(stored))) - round(skew)
        held = wanted.clip(0, len(stored) - 1)
        fraction = skew - round(skew)
        step = self._number(index, "ChannelSensitivity", 1)
        step *= self._number(index, "ChannelSensitivityCorrectionFactor", 1)
        baseline = self._number(index, "ChannelBaseline", 0)
        if step == 0:
            raise InputError(f"{self.path}: {channel.name} has a sensitivity of zero")
        return Samples(
            stored[held].astype(np.int64),
            invalid[held] | (held != wanted) | channel.dead,
            rate_hz,
            per_unit=1 / step,
            zero=-baseline / step,
            skew=fraction if abs(fraction) > _NEGLIGIBLE_SKEW else 0,
        )

    def _number(self, index: int, keyword: str, default: float) -> float:
        text = _written(self._group.ChannelDefinitionSequence[index], keyword)
        with suppress(ValueError):
            if math.isfinite(number := float(text.replace(",", ".") or default)):
                return number
        raise InputError(f"{self.path}: {self.channels[index].name} has {text!r} for its {keyword}")

    def _check_storage(self) -> None:
        group = self._group
        if group.WaveformSampleInterpretation in ("MB", "AB"):
            raise InputError(f"{self.path} holds companded audio samples, not an ECG")
        if group.NumberOfWaveformChannels != len(self.channels):
            raise InputError(
                f"{self.path} has {group.NumberOfWaveformChannels} channels "
                f"but defines {len(self.channels)}"
            )
        frame_bytes = len(self.channels) * group.WaveformBitsAllocated // 8
        held = len(group.WaveformData or b"") // frame_bytes
        if held < group.NumberOfWaveformSamples:
            raise InputError(
                f"{self.path} is truncated: it holds {held} samples of each channel, "
                f"and says {group.NumberOfWaveformSamples}"
            )

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """pydicom parses lazily, and a damaged file can raise nearly anything at any access."""
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except InputError:
            raise
        except Exception as error:
            data = self.path.read_bytes()
            if (needed := _waveform_end(data)) > len(data):
                reason = f"is truncated: it has {len(data)} bytes, and its samples end at {needed}"
            else:
                reason = f"is damaged or cut short at {len(data)} bytes: {str(error)[:200]}"
            raise InputError(f"{self.path} {reason}") from error


def _waveform_end(data: bytes) -> int:
    end = 0
    while match := _WAVEFORM_DATA.search(data, end):
        end = match.end() + int.from_bytes(match[1], "little")
    return end


def _is_rhythm(group: Dataset) -> bool:
    label = str(group.get("MultiplexGroupLabel") or "")
    original = group.get("WaveformOriginality") != "DERIVED" or "rhythm" in label.casefold()
    return original and not _SUMMARY_BEAT.search(label)


def _preference(group: Dataset) -> tuple[bool, bool, int]:
    """Voltages before pressures, a rhythm strip before a median beat, then the most samples."""
    channels = group.get("ChannelDefinitionSequence") or ()
    leads = sum(bool(millivolts_in(_channel(item).unit)) for item in channels)
    samples = group.get("NumberOfWaveformSamples") or 0
    return leads > 0, _is_rhythm(group), max(leads, 1) * samples


def _channel(item: Dataset) -> Channel:
    source = (item.get("ChannelSourceSequence") or [Dataset()])[0]
    code = _LEAD_CODE.fullmatch(str(source.get("CodeValue")))
    coded = _LEADS.get(int(code[1])) if code else None
    name = coded or item.get("ChannelLabel") or source.get("CodeMeaning") or ""
    unit = (item.get("ChannelSensitivityUnitsSequence") or [Dataset()])[0]
    calibrated = _written(item, "ChannelSensitivity")
    symbol = str(unit.get("CodeValue") or "") if calibrated else ""
    return Channel(str(name), symbol, dead=bool(_status(item) & _DEAD))


def _status(item: Dataset) -> set[str]:
    terms = item.get("ChannelStatus") or ""
    return {term.strip().upper() for term in ([terms] if isinstance(terms, str) else terms)}


def _written(item: Dataset, keyword: str) -> str:
    """A number as the file writes it, unparsed, so that a bad one harms only its own channel."""
    value = item.get_item(keyword).value if keyword in item else None
    if isinstance(value, bytes):
        return value.decode("ascii", errors="replace").strip(" \0")
    return "" if value is None else str(value)
