"""A command's folder, which gets a failing result if the command stops with status 1."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.scripts.output.checks import Check, checked
from cardiocore.scripts.output.folder import REPORT_FILE, staged
from cardiocore.scripts.output.junit import JUNIT_FILE, write_junit
from cardiocore.scripts.output.result import new_result, write_result
from cardiocore.scripts.report.pages import write_stopped_page


@contextmanager
def reporting(
    command: str, folder: Path, inputs: Collection[Path], names: Collection[str], **facts: object
) -> Iterator[Path]:
    """As `staged`, so that no earlier result stands in for a run that failed on the way."""
    try:
        with staged(folder, inputs, names) as staging:
            yield staging
    except (InputError, ToolError, OSError):
        raise
    except Exception as error:  # Python's own status for a traceback is 1 too.
        by_rtl = isinstance(error, RtlError)
        cause = str(error) if by_rtl else f"it crashed with {type(error).__name__}: {error}"
        result = new_result(command, None, **facts, scores={}, settings={}, warnings=[])
        result = checked(
            result | {"bit_exact": False if by_rtl else None}, (), [Check.of("run", command, cause)]
        )
        with staged(folder, inputs) as staging:
            if REPORT_FILE in names:
                write_stopped_page(staging, result)
            if JUNIT_FILE in names:
                write_junit(staging, result, {})
            write_result(staging, result)
        raise
