"""Takes the rebuilt leads out of a record wherever its beats are not the calibrated patient's."""

from itertools import groupby

from cardiocore.models.reconstruction.average_beat import EPOCH_SECONDS, AverageBeat
from cardiocore.models.reconstruction.fit import CHEST_LEADS
from cardiocore.models.reconstruction.lead_faults import blank_spans, spells_text
from cardiocore.models.records import Record


def withheld(
    twelve: Record, sent: Record, beat: AverageBeat | None, calibration: str
) -> tuple[Record, list[str]]:
    """`twelve` was made from `sent`, and `beat` is that of `calibration`. Also gives warnings."""
    beat = beat and beat.in_leads(sent.leads)
    if not (mismatches := beat.mismatches(sent) if beat else []):
        return twelve, [f"there are too few beats to check that {calibration} is of this patient"]
    spells, start_s = [], 0.0
    for mismatch, epochs in groupby(mismatches):
        stop_s = min(start_s + EPOCH_SECONDS * len(list(epochs)), sent.seconds)
        spells += [(start_s, stop_s)] * mismatch
        start_s = stop_s
    if not spells:
        return twelve, []
    rebuilt = [twelve.leads.index(lead) for lead in CHEST_LEADS if lead not in sent.leads]
    warning = (
        f"the beats {spells_text(spells)} are unlike those of {calibration}: another patient, "
        "misplaced electrodes, or a changed QRS. The rebuilt leads are withheld there; "
        "their scores are of what they would have been"
    )
    return blank_spans(twelve, [(lead, *spell) for lead in rebuilt for spell in spells]), [warning]
