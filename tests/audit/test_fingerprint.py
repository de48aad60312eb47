"""An outcome is reused only while all that decided it is unchanged."""

import pytest

from cardiocore.tb.audit.fingerprint import Fingerprints

FILES = {
    "tb/a/test_a.py": """
from cardiocore.tb.a.signals import ramp, step
CHECKS = "cardiocore.tb.a.checks"
LENGTH = 5
def job(): return ramp(LENGTH)
def test_one(simulator): run(job(), CHECKS)
def test_two(): step(7)
""",
    "tb/a/signals.py": "def ramp(n): ...",
    "tb/a/checks.py": "from cardiocore.tb.a import deeper",
    "tb/a/deeper.py": "DEPTH = 1",
    "tb/a/unused.py": "WIDTH = 1",
    "tb/harness/hdl/main.cpp": "int main;",
    "models/a/trained.json": "[1]",
}


@pytest.mark.parametrize(
    ("file", "old", "new", "same"),
    [
        ("tb/a/test_a.py", "run(job()", "run(2 * job()", False),
        ("tb/a/test_a.py", "LENGTH = 5", "LENGTH = 6", False),
        ("tb/a/test_a.py", "LENGTH = 5", "LENGTH = 5\npytestmark = skip", False),
        ("tb/a/test_a.py", "LENGTH = 5", "LENGTH = 5\ndef simulator(): ...", False),
        ("tb/a/signals.py", "...", "return n", False),
        ("tb/a/deeper.py", "1", "2", False),
        ("tb/harness/hdl/main.cpp", "int", "long", False),
        ("models/a/trained.json", "1", "2", False),
        ("tb/a/test_a.py", "step(7)", "step(8)", True),
        ("tb/a/test_a.py", "ramp, step", "ramp, step, noise", True),
        ("tb/a/unused.py", "1", "2", True),
    ],
)
def test_only_an_edit_that_a_test_depends_on_changes_its_digest(tmp_path, file, old, new, same):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    before = Fingerprints(tmp_path).of("tb/a/test_a.py::test_one[icarus]")
    (tmp_path / file).write_text(FILES[file].replace(old, new))
    assert (Fingerprints(tmp_path).of("tb/a/test_a.py::test_one[icarus]") == before) == same
