"""Chooses a core's faults by seed: each kind in turn, and only those that compile."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError, ToolError
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.compiles import compile_error
from cardiocore.tb.audit.faults import KINDS, Fault, faults_in, with_fault
from cardiocore.tb.audit.store import digest


def ranked(faults: Iterable[Fault], seed: int, usable: Callable[[Fault], bool]) -> Iterator[Fault]:
    """A fault's rank within its kind depends on its own text, and on nothing else in the file."""
    shuffled = sorted(faults, key=lambda fault: digest(seed, fault.identity))
    queues = [filter(usable, [f for f in shuffled if f.kind == kind]) for kind in KINDS]
    while queues:
        queue = queues.pop(0)
        if fault := next(queue, None):
            queues.append(queue)
            yield fault


def draw(checkout: Checkout, core: Core, count: int, seed: int) -> list[Fault]:
    texts = {f"rtl/{source}": checkout.text(f"rtl/{source}") for source in core.sources}
    for file in checkout.own_files(core):
        if error := compile_error(core, file, texts):
            raise ToolError(f"{file} does not compile as it is: {error}")

    def compiles(fault: Fault) -> bool:
        faulty = texts | {fault.file: with_fault(texts[fault.file], fault)}
        return not compile_error(core, fault.file, faulty)

    possible = [f for file in checkout.own_files(core) for f in faults_in(file, texts[file])]
    drawn = list(islice(ranked(possible, seed, compiles), count))
    if len(drawn) < count:
        raise InputError(f"{core.name} has only {len(drawn)} possible faults, not {count}")
    return drawn
