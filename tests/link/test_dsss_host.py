import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.link.dsss import reference
from cardiocore.models.link.dsss.channel import Channel
from cardiocore.models.link.dsss.core import CORE
from cardiocore.models.link.dsss.frames import Frame, byte_stream, data_frames, fcs
from cardiocore.models.link.dsss.hardware import Burst, read_bursts
from cardiocore.models.link.dsss.model import modulate
from cardiocore.models.link.dsss.receiver import receive, received_frames
from cardiocore.models.link.packets import Message, deframe, frame, packet_transfers
from cardiocore.models.streams import Transfers

# IEEE 802.15.4, the symbol-to-chip mapping for 2450 MHz, c0 first.
STANDARD_CHIPS = """
11011001110000110101001000101110 11101101100111000011010100100010
00101110110110011100001101010010 00100010111011011001110000110101
01010010001011101101100111000011 00110101001000101110110110011100
11000011010100100010111011011001 10011100001101010010001011101101
10001100100101100000011101111011 10111000110010010110000001110111
01111011100011001001011000000111 01110111101110001100100101100000
00000111011110111000110010010110 01100000011101111011100011001001
10010110000001110111101110001100 11001001011000000111011110111000
"""


def frames_of(*lengths):
    rng = np.random.default_rng(0)
    stream = Transfers.join([Transfers.of(rng.integers(256, size=length)) for length in lengths])
    return list(data_frames(stream, (1, 2, 3)))


def test_each_symbol_has_the_standards_chips_at_the_peaks_of_i_and_q():
    (burst,) = read_bursts(modulate([Frame(bytes.fromhex("1032547698badcfe"))]))
    peaks = np.column_stack([burst.samples.real[2::4], burst.samples.imag[4::4]]).reshape(-1, 32)
    chips = ["".join({7: "1", -7: "0"}[peak] for peak in row) for row in peaks]
    # The preamble, the delimiter and the length come first.
    assert chips == [STANDARD_CHIPS.split()[s] for s in (*[0] * 8, 7, 10, 8, 0, *range(16))]


def test_fcs_of_the_standards_example():
    def octets(bits):
        return np.packbits([int(bit) for bit in bits.replace(" ", "")], bitorder="little").tobytes()

    assert fcs(octets("0100 0000 0000 0000 0101 0110")) == octets("0010 0111 1001 1110")
    assert fcs(b"123456789") == b"\x89\x21"


def test_the_ideal_waveform_has_a_constant_envelope():
    assert np.allclose(np.abs(reference.waveform(np.arange(16), np.arange(1, 512, 0.1))), 1)


@pytest.mark.parametrize(("ebn0_db", "ppm"), [(11, -80), (11, 33), (60, 80), (60, 0)])
def test_receiver_finds_each_frame_of_a_capture_at_its_time(ebn0_db, ppm):
    sent, rng = frames_of(115, 1, 40), np.random.default_rng(1)
    heard = [Channel(ebn0_db, ppm).carry(burst, rng) for burst in read_bursts(modulate(sent))]
    starts_s = np.cumsum([0, *(len(h.samples) / 4e6 for h in heard[:-1])])
    found = list(receive(Burst(0, 1e-3 * np.concatenate([h.samples for h in heard]))))
    assert [each.data for each in found] == [each.data for each in sent]
    times_s = starts_s - [h.time_s for h in heard]
    assert [each.time_s for each in found] == pytest.approx(times_s, abs=3e-7)


def test_frame_errors_lie_between_the_theory_and_half_a_decibel_past_its_bound():
    sent = frames_of(*[20] * 200)
    lost = 1 - sum(each.intact for each in received_frames(modulate(sent), Channel(5.5))) / 200
    rates = reference.orthogonal_symbol_error_rate(5.5), reference.symbol_error_bound(5.0)
    least, most = (1 - (1 - rate) ** (2 * 34) for rate in rates)
    assert 0.2 < least < lost < most < 0.9


def test_noise_silence_and_a_cut_frame_give_no_bytes():
    (burst,) = read_bursts(modulate(frames_of(50)))
    noise = np.random.default_rng(0).normal(size=200_000).view(complex)
    for samples in (noise, np.zeros(3000, complex), noise[:0], burst.samples[:5000]):
        assert not any(each.intact for each in receive(Burst(0, samples)))


@pytest.mark.parametrize("hit", [1, 2, 3])
def test_a_damaged_frame_costs_only_its_own_packet(hit):
    messages = [Message(4, bytes(range(size))) for size in (10, 250, 10)]
    frames = list(data_frames(packet_transfers(frame(messages)), (1, 2, 3)))
    frames[hit] = Frame(frames[hit].data[:-1] + bytes([frames[hit].data[-1] ^ 1]))
    assert [packet.sequence for packet in deframe(byte_stream(frames)).packets] == [0, 2]


@pytest.mark.parametrize("level", ["loud", "nan", 61])
def test_a_bad_noise_level_is_refused(level):
    with pytest.raises(InputError, match="EBN0_DB must be a number from -10 to 60"):
        CORE.settings({"EBN0_DB": level})
