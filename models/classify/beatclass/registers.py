"""The classifier's registers, through which a model is loaded."""

from collections.abc import Mapping

from cardiocore.models.settings import Register

WINDOW_WORDS = 512
LOADED = Register("LOADED", 0x000, 1, 0, "the model is whole; until then no beat gets a label")
BANK = Register("BANK", 0x004, 2, 0, f"which {WINDOW_WORDS} words of the model WINDOW shows")
WINDOW = Register("WINDOW", 0x800, 16, None, "the model's words", signed=True, count=WINDOW_WORDS)
REGISTERS = (LOADED, BANK, WINDOW)


def loading_writes(image: Mapping[int, int]) -> list[tuple[int, int]]:
    """The writes that put these words at these places of the model's RAM, and start it."""
    writes, shown = [LOADED.write(0)], None
    for address, value in sorted(image.items()):
        bank, index = divmod(address, WINDOW_WORDS)
        if bank != shown:
            writes.append(BANK.write(shown := bank))
        writes.append(WINDOW.write(value, index))
    return [*writes, LOADED.write(1)]
