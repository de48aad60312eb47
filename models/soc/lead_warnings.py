"""What `decode`, `sim soc` and `run` say of the leads' faults in a whole stream."""

from collections.abc import Sequence

from cardiocore.models.compress.decoder import Decoded
from cardiocore.models.reconstruction.dead_leads import find_faults
from cardiocore.models.reconstruction.lead_faults import fault_lines
from cardiocore.models.records.leads import distinct_names
from cardiocore.models.soc.flag_times import flagged_in


def lead_warnings(recordings: Sequence[Decoded], stream: bytes) -> list[str]:
    """Times count from the start of the chip's recording. `stream` is read for its flags."""
    lines = []
    for number, decoded in enumerate(recordings, 1):
        start_s = decoded.first_sample / decoded.rate_hz
        faults = [fault.later_by(start_s) for fault in find_faults(decoded.record)]
        where = f"in record {number}, " * (len(recordings) > 1)
        lines += [where + line for line in fault_lines(faults, decoded.record.leads)]
    flags = flagged_in(stream)
    for number, part in flags.parts.items():
        named = part.descriptor.leads if part.descriptor else ()
        leads = distinct_names(named or ("",) * (part.origin.leads if part.origin else 0))
        where = f"in the chip's recording {number}, " * (len(flags.parts) > 1)
        lines += [where + line for line in fault_lines(flags.of_part(number, len(leads)), leads)]
    return lines
