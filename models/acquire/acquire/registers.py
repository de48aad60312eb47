"""The registers of `acquire`."""

from cardiocore.models.settings import Register

MOST_LEADS = 4
MOST_GAIN = 4

PERIOD = Register(
    "PERIOD", 0x000, 16, 9216, "tenths of a clock from set to set", limits=range(1600, 1 << 16)
)
AUTO_GAIN = Register("AUTO_GAIN", 0x004, 1, 1, "each lead's gain follows its signal")
GAIN = Register(
    "GAIN", 0x008, 3, MOST_GAIN, "2^GAIN is the gain, or its limit", limits=range(MOST_GAIN + 1)
)
GAINS_NOW = Register("GAINS_NOW", 0x00C, 12, 0, "the gain pins, three bits a lead", "ro")
ELECTRODES = Register("ELECTRODES", 0x010, 8, 0, "bits 3:0 loose, 7:4 saturated, by lead", "ro")
SETS_MISSED = Register("SETS_MISSED", 0x014, 16, 0, "sets not converted for a stall", "ro")

REGISTERS = (PERIOD, AUTO_GAIN, GAIN, GAINS_NOW, ELECTRODES, SETS_MISSED)
