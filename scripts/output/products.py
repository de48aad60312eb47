"""The files that a command will write, so that a folder can be refused before the work.

A name that is missing here is guarded all the same, once the work is done.
"""

from cardiocore.scripts.output.folder import REPORT_FILE
from cardiocore.scripts.output.junit import JUNIT_FILE

_SIGNAL = ("out.hea", "out.dat")
_LISTING = ("beats.csv", "events.csv", "trends.csv")
DECODED = (REPORT_FILE, *_SIGNAL, *_LISTING, "out.qrs", "frames.csv")
_OF_A_RECORD = {
    "acquire": (*_SIGNAL, "faults.csv"),
    "beatclass": ("out.qrs", "beats.csv"),
    "compress": (*_SIGNAL, "stream.bin"),
    "delineate": ("out.wave", "beats.csv"),
    "dsss": (*_SIGNAL, "frames.pcap"),
    "fqrs": ("beats.csv", "extrema.csv"),
    "gate": ("frames.csv",),
    "haarsvm": ("frames.csv",),
    "leads": (*_SIGNAL, "writes.csv"),
    "qrs": ("out.qrs", "beats.csv"),
    "rules": _LISTING,
    "soc": (*DECODED, "stream.bin"),
}
_OF_A_DATABASE = {"beatclass": ("confusion.csv",), "soc": ("across_recordings.csv",)}


def of_a_record(core: str) -> tuple[str, ...]:
    return (REPORT_FILE, *_OF_A_RECORD.get(core, _SIGNAL))


def of_a_database(core: str) -> tuple[str, ...]:
    return (REPORT_FILE, JUNIT_FILE, "scores.csv", "diagnoses.csv", *_OF_A_DATABASE.get(core, ()))
