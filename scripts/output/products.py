"""The files that a command will write, so that a folder can be refused before the work.

A name that is missing here is guarded all the same, once the work is done.
"""

from cardiocore.models.core import Core
from cardiocore.scripts.output.folder import REPORT_FILE
from cardiocore.scripts.output.junit import JUNIT_FILE


def of_a_record(core: Core) -> tuple[str, ...]:
    return (REPORT_FILE, *core.record_files)


def of_a_database(core: Core) -> tuple[str, ...]:
    return (REPORT_FILE, JUNIT_FILE, "scores.csv", "diagnoses.csv", *core.database_files)
