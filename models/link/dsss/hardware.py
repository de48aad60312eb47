"""The files, pins and registers of `dsss`, for the description of any core that holds it."""

from cardiocore.models.link.dsss.reference import CHIP_RATE_HZ
from cardiocore.models.settings import Register, Settings
from cardiocore.models.streams import IqPins

# Relative to rtl/, the top module's file last.
DSSS_SOURCES = (
    "common/ecg_ram.v",
    "common/ecg_async_fifo.v",
    "link/ecg_dsss_framer.v",
    "link/ecg_dsss_modulator.v",
    "link/ecg_dsss.v",
)
CHIP_SAMPLES = 2
RADIO = IqPins("radio", bits=4, clock_hz=CHIP_SAMPLES * CHIP_RATE_HZ)

ADDRESS_REGISTERS = (
    Register("RADIO_PAN", 0x040, 16, 0x0EC6, "the PAN identifier"),
    Register("RADIO_DESTINATION", 0x044, 16, 0x0000, "the receiver's short address"),
    Register("RADIO_SOURCE", 0x048, 16, 0x0001, "this chip's short address"),
)
RADIO_SPACING = Register("RADIO_SPACING", 0x04C, 16, 590, "clocks between frames; 640 us or more")
RADIO_BUSY = Register("RADIO_BUSY", 0x050, 1, 0, "bytes are waiting or on the air", "ro")
RADIO_REGISTERS = (*ADDRESS_REGISTERS, RADIO_SPACING, RADIO_BUSY)


def addresses(settings: Settings) -> tuple[int, int, int]:
    pan, destination, source = (int(settings.get(r.name, r.reset or 0)) for r in ADDRESS_REGISTERS)
    return pan, destination, source
