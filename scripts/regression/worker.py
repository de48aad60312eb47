"""A job on another machine, which must see the same source, tools and records as we do."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from cardiocore.models.errors import ToolError
from cardiocore.scripts.regression import snapshot
from cardiocore.scripts.regression.job import Job
from cardiocore.scripts.scoring.database import Outcome


@dataclass(frozen=True)
class Declined:
    """The worker has other `contents` than the job was meant for."""

    contents: Mapping[str, str]

    def cause(self, wanted: Mapping[str, str]) -> str:
        names = sorted(
            name
            for name in {*wanted, *self.contents}
            if wanted.get(name) != self.contents.get(name)
        )
        name = names[0]
        how = "lacks" if name not in self.contents else "has another" if name in wanted else "adds"
        more = f" ({len(names)} differences in all)" if len(names) > 1 else ""
        return (
            f"it {how} {name}{more}; each worker needs this machine's cardiocore and tools, and "
            "the same records and models under its own ECG_DATA and working directory"
        )


def _python(contents: Mapping[str, str]) -> dict[str, str]:
    return {name: digest for name, digest in contents.items() if name.endswith(".py")}


@cache
def _loaded_python() -> dict[str, str]:
    """A worker outlives a run, and goes on with the modules that it imported for the first."""
    return _python(snapshot.installation().contents)


def run_if_alike(job: Job, digest: str) -> Outcome | Declined:
    loaded, installation = _loaded_python(), snapshot.installation()
    seen = installation | job.inputs()
    if seen.digest != digest:
        return Declined(seen.contents)
    if loaded != _python(installation.contents):
        raise ToolError("cardiocore's Python has changed since the worker loaded it; restart it")
    outcome = job.run()
    if changed := seen.rewritten():
        raise ToolError(f"{changed} changed during the job")
    return outcome
