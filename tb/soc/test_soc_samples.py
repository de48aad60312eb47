import numpy as np

from cardiocore.models.link.commands import write_messages
from cardiocore.models.link.packets import PacketType, deframe, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.soc.registers import SEND_SAMPLES
from cardiocore.tb.soc.test_soc import ECG, bytes_on_tx, job_of, over_rx


def test_send_samples_may_change_in_mid_recording():
    job = job_of(ECG[:67], FROM_UART=1, NOTCH=0, BASELINE=0)
    # Packets start every 21 sets. The register is on for the whole of the second alone.
    messages = []
    for first, end, value in ((0, 10, 1), (10, 50, 0), (50, 65, 1)):
        messages += sample_messages(job.samples[first:end], first_position=first, ends=False)
        messages += write_messages([SEND_SAMPLES.write(value)])
    messages += sample_messages(job.samples[65:], first_position=65)
    # Idle flags let the input queue drain, so that no write overtakes the samples before it.
    wire = (b"\x7e" * 60).join(frame([message], n) for n, message in enumerate(messages))
    packets = deframe(bytes_on_tx(over_rx(job, wire), "icarus")[0]).packets

    (payload,) = (packet.payload for packet in packets if packet.type == PacketType.SAMPLES)
    assert int.from_bytes(payload[1:5], "little") == 21
    assert np.array_equal(np.frombuffer(payload[5:], "<i2"), job.samples[21:42].ravel())
    assert packets[-1].type == PacketType.END
