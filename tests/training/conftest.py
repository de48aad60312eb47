import numpy as np
import pytest


@pytest.fixture
def write_record(tmp_path):
    """Writes a lead of seeded noise under `db`, loud unless it is healthy."""

    def write(name, seed, healthy=None, comments=(), length=3000, gain=1):
        path = tmp_path / "db" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        counts = np.rint(np.random.default_rng(seed).normal(0, 30 if healthy else 600, length))
        path.with_suffix(".dat").write_bytes((gain * counts).astype("<i2").tobytes())
        lines = [f"{path.name} 1 1000 {length}", f"{path.name}.dat 16 2000 16 0 0 0 0 II"]
        if healthy is not None:
            lines.append(f"# Reason for admission: {'Healthy control' if healthy else 'Angina'}")
        lines += [f"# {comment}" for comment in comments]
        path.with_suffix(".hea").write_text("\n".join(lines) + "\n")
        return str(path)

    return write
