"""`regress` as one pool of jobs: interrupted, resumed, and on a cluster."""

import json
import os
import shutil
import socket
import subprocess
import sys
import threading
import time
from collections import UserList
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import psutil
import pytest
from distributed import LocalCluster

from cardiocore.models.analyse.gate.presets import TRAINED_PATH
from cardiocore.models.errors import ToolError
from cardiocore.models.evaluation import Headed, Scored, columns_of
from cardiocore.models.reconstruction.twelve_leads import REBUILT_SCORE
from cardiocore.scripts.cli import main
from cardiocore.scripts.parallel import in_parallel
from cardiocore.scripts.regression import cluster, job
from cardiocore.scripts.regression.schedule import Schedule, SuiteRun
from cardiocore.scripts.regression.suites import Suite
from cardiocore.scripts.scoring.database import Outcome
from cardiocore.toolchain import store
from cardiocore.toolchain.pool import in_threads
from cardiocore.toolchain.tools import find_tool

COMMAND = "import sys; from cardiocore.scripts.cli import main; sys.exit(main())"
SUITE = Suite("compress", "db", may_rise={"bits_per_sample": 0})


def write_database(saved, folder):
    for index, name in enumerate("abc"):
        saved(folder / name, slice(300 * index, 300 * (index + 1)))


def findings(folder):
    result = json.loads((folder / "mine/result.json").read_text())
    return result | {"sim_seconds": None}, (folder / "mine/scores.csv").read_text()


@pytest.fixture(scope="module")
def accepted(saved, tmp_path_factory):
    """A database, its suite, and the output of a plain run."""
    find_tool("verilator")
    root = tmp_path_factory.mktemp("accepted")
    write_database(saved, root / "data/db")
    SUITE.save(root / "mine.json")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ECG_DATA", str(root / "data"))
        options = ["--baseline", root, "--out", root / "out", "--jobs", "1", "--update"]
        assert main(["regress", *map(str, options)]) == 0
    return root


@pytest.fixture
def regress(accepted, cardiocore, monkeypatch):
    monkeypatch.setenv("ECG_DATA", str(accepted / "data"))
    return lambda *options: cardiocore("regress", "--baseline", accepted, *options)


def test_a_killed_run_goes_on_to_the_same_results(accepted, regress, tmp_path):
    options = ["regress", "--baseline", accepted, "--out", "out", "--jobs", "2"]
    with subprocess.Popen([sys.executable, "-c", COMMAND, *options]) as run:
        while run.poll() is None and not list(tmp_path.glob("out/.resume/*/*.json")):
            time.sleep(0.01)
        workers = psutil.Process(run.pid).children()
        run.kill()
    kept = len(list(tmp_path.glob("out/.resume/*/*.json")))
    assert kept and len(workers) >= 2
    while any(each.is_running() and each.status() != psutil.STATUS_ZOMBIE for each in workers):
        time.sleep(0.05)

    ran = regress("--jobs", "1")
    assert (ran.status, f"3 job(s) in 1 suite(s); {kept} reused" in ran.out) == (0, True)
    assert findings(ran.folder) == findings(accepted / "out")
    assert not (ran.folder / ".resume").exists()


def test_a_dead_local_worker_is_one_message():
    with pytest.raises(ToolError, match="a worker process died"):
        in_parallel(os._exit, [1, 1], 2, print)


def test_an_error_in_one_thread_stops_the_others():
    stopped = threading.Event()
    with pytest.raises(ZeroDivisionError):
        in_threads(lambda n: 1 / n and stopped.wait(60), [1, 0, 1], 2, stop=stopped.set)
    assert stopped.is_set()


class FakePool:
    """Answers at once, last in first out. Every record is of one patient."""

    def __init__(self, status="passed", meanwhile=None):
        self.added, self.waiting, self.status, self.meanwhile = [], [], status, meanwhile

    def add(self, given):
        self.added.append((given.suite, given.task.name))
        self.waiting.append(given)

    def next_done(self):
        given = self.waiting.pop()
        if self.meanwhile:
            self.meanwhile()
        scores = {"third": np.float64(1) / 3, "count": np.int64(7), "none": np.inf}
        scores |= {REBUILT_SCORE: 90.0} if given.request.core_name == "soc" else {}
        tables = {"empty": Headed.of(["time_s"], []), "full": UserList([{"µ": np.int64(1)}])}
        scored = Scored(given.task.source, "patient", "", None, ("I",), scores, tables)
        return given, Outcome(given.task, self.status, None, scored)


def schedule(pool, **suites):
    """The outcomes of each suite. They stay in the store, as if the run had been killed."""
    runs = [SuiteRun.of(Path(f"{name}.json"), suite) for name, suite in suites.items()]
    finished = Schedule(runs, Path("out")).finished_suites(pool, lambda _: None)
    return {run.name: run.outcomes_of([*run.records, *run.across]) for run in finished}


@pytest.fixture
def project(saved, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(job, "SOURCE_ROOT", tmp_path)
    write_database(saved, tmp_path / "db")
    for name in ("rtl/x/ecg_x.v", "models/x.py", "scripts/x.py", "tb/x.cpp"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text("before")
    shutil.copy(TRAINED_PATH, "model.json")
    header = Path("db/c.hea")
    header.write_text(header.read_text().replace("c.dat", "other_name.dat"))
    Path("db/c.dat").rename("db/other_name.dat")
    return Suite("gate", "db", settings={"MODEL": "model.json"})


def test_every_suite_is_in_the_pool_before_any_job_is_awaited(project):
    waiting = []
    pool = FakePool(meanwhile=lambda: waiting.append(len(pool.added)))
    outcomes = schedule(pool, gate=project, soc=Suite("soc", "db"))
    assert (waiting[0], pool.added[:2]) == (6, [("soc", "db/a"), ("gate", "db/a")])
    names = ["db/a", "db/b", "db/c", "db/b fitted on db/a", "db/c fitted on db/a"]
    assert [outcome.task.name for outcome in outcomes["soc"]] == names

    again = FakePool()
    assert schedule(again, gate=project, soc=Suite("soc", "db")) == outcomes
    scored = outcomes["gate"][0].scored
    assert (again.added, scored.scores) == ([], {"third": 1 / 3, "count": 7, "none": np.inf})
    assert columns_of(scored.tables["empty"]) == ["time_s"]


@pytest.mark.parametrize(
    ("written", "again"),
    [
        *((name, "abc") for name in ("rtl/x/ecg_x.v", "models/x.py", "scripts/x.py", "tb/x.cpp")),
        ("models/new.json", "abc"),
        ("model.json", "abc"),
        ("db/a.dat", "a"),
        ("db/b.atr", "b"),
        ("db/other_name.dat", "c"),
        ("models/.x.py.swp", ""),
    ],
)
def test_a_changed_file_repeats_the_jobs_that_depend_on_it(project, written, again):
    schedule(FakePool(), mine=project)
    with Path(written).open("a") as file:
        file.write(" ")
    schedule(pool := FakePool(), mine=project)
    assert pool.added == [("mine", f"db/{name}") for name in again]


@pytest.mark.parametrize(
    ("change", "again"),
    [({"seconds": 5}, 3), ({"may_fall": {"x": 1}}, 3), ({"summary": {"x": 1}}, 0)],
)
def test_a_changed_suite_repeats_its_jobs_unless_it_was_only_updated(project, change, again):
    schedule(FakePool(), mine=project)
    schedule(pool := FakePool(), mine=replace(project, **change))
    assert len(pool.added) == again


@pytest.mark.parametrize("tool", ["find_tool", "version"])
def test_another_tool_repeats_every_job(project, monkeypatch, tool):
    schedule(FakePool(), mine=project)
    other = replace(find_tool("verilator"), version="9.9") if tool == "find_tool" else "9.9"
    monkeypatch.setattr(store, tool, lambda name: other)
    schedule(pool := FakePool(), mine=project)
    assert len(pool.added) == 3


@pytest.mark.parametrize(
    "damage",
    [
        lambda kept: b"",
        lambda kept: kept[:-9] + b"\xff",
        lambda kept: kept.replace(b'"count": 7', b'"count": 8'),
        lambda kept: b'{"format_version": 1, "status": "passed"}',
    ],
)
def test_a_damaged_outcome_is_computed_again(project, damage):
    schedule(FakePool(), mine=project)
    path = next(Path("out/.resume").glob("*/*.json"))
    path.write_bytes(damage(path.read_bytes()))
    schedule(pool := FakePool(), mine=project)
    assert len(pool.added) == 1


@pytest.mark.parametrize("status", ["failed", "error"])
def test_a_job_that_did_not_pass_is_not_kept(project, status):
    schedule(FakePool(status), mine=project)
    assert not Path("out").exists()


def test_nothing_is_kept_once_the_source_is_edited_and_put_back(project, capsys):
    def edit_and_undo():
        time.sleep(0.02)  # A file system's clock is coarse.
        Path("rtl/x/ecg_x.v").write_text("before")

    schedule(FakePool(meanwhile=edit_and_undo), mine=project)
    assert capsys.readouterr().err.count("ecg_x.v changed during the run") == 1
    assert not Path("out").exists()


@pytest.mark.parametrize(("options", "reused"), [((), 3), (("--fresh",), 0)])
def test_fresh_reuses_nothing(project, cardiocore, monkeypatch, options, reused):
    SUITE.save(Path("db/mine.json"))
    schedule(FakePool(), mine=SUITE)
    monkeypatch.setattr("cardiocore.scripts.commands.regress._conclude", lambda *_: 0)
    monkeypatch.setattr(job, "score_task", lambda _, task: Outcome(task, "error"))
    ran = cardiocore("regress", "--baseline", "db", "--jobs", "1", *options)
    assert f"; {reused} reused" in ran.out


@pytest.mark.parametrize(
    ("written", "again"),
    [("ecg_own.v", 1), ("model.py", 1), ("taps.csv", 1), ("suite.json", 0), ("out/result.json", 0)],
)
def test_an_edit_of_a_users_folder_repeats_its_jobs(project, cardiocore, written, again):
    cardiocore("new", "own", out="own")
    Path("own/out").mkdir()
    schedule(FakePool(), mine=Suite("own", "example"))
    with Path("own", written).open("a") as file:
        file.write("\n")
    schedule(pool := FakePool(), mine=Suite("own", "example"))
    assert len(pool.added) == again


def test_a_users_folder_is_held_to_its_model_and_then_to_its_scores(cardiocore, monkeypatch):
    monkeypatch.delenv("ECG_DATA", raising=False)
    cardiocore("new", "smooth", out="first")
    ran = cardiocore("regress", "first", "--jobs", "1")
    assert (ran.status, "until --update accepts" in ran.out) == (0, True)
    assert cardiocore("regress", "first", "--jobs", "1", "--update").status == 0
    folder = Path("first").rename("it's moved")
    suite = Suite.load(folder / "suite.json")
    assert (suite.core, [*suite.records], len([*folder.iterdir()])) == (".", ["example"], 4)

    replace(suite, core=f"../{folder}").save(Path("out/mine.json"))
    assert "mine: passed" in cardiocore("regress", "--baseline", "out", "--jobs", "1").out
    for file, old, new, cause in [
        ("core.py", "delay=1", "delay=2", "REGRESSION: example: min_r2_percent was"),
        ("model.py", "+ 2", "+ 1", "FAILED: "),
    ]:
        (folder / file).write_text((folder / file).read_text().replace(old, new))
        ran = cardiocore("regress", folder, "--jobs", "1")
        assert (ran.status, cause in ran.err) == (1, True)
    assert list(ran.folder.glob("smooth/*.fst"))
    assert cardiocore("regress", folder, "--jobs", "1", "--update").status == 1
    assert Suite.load(folder / "suite.json") == suite


def test_a_worker_declines_other_source_and_its_own_stale_python(project):
    run = SuiteRun.of(Path("mine.json"), project)
    (first,) = run.jobs(run.records[:1])
    cluster._loaded_python.cache_clear()
    ours = job.installation() | first.inputs()
    Path("rtl/x/ecg_x.v").write_text("after")
    cause = cluster.run_if_alike(first, ours.digest).cause(ours.contents)
    assert cause.startswith("it has another rtl/x/ecg_x.v; ")
    Path("models/x.py").write_text("after")
    with pytest.raises(ToolError, match="restart it"):
        cluster.run_if_alike(first, (job.installation() | first.inputs()).digest)
    cluster._loaded_python.cache_clear()


@pytest.fixture
def scheduler():
    """With no worker, on loopback."""
    with LocalCluster(
        n_workers=0,
        host="127.0.0.1",
        protocol="tcp",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    ) as local:
        yield local


@contextmanager
def dask_worker(scheduler, folder):
    """In a working directory and with an ECG_DATA of its own."""
    command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.scheduler_address]
    command += ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    command += ["--no-nanny", "--nthreads", "2", "--local-directory", folder]
    environment = os.environ | {"ECG_DATA": str(folder / "mounted")}
    with subprocess.Popen(command, cwd=folder, env=environment) as process:
        try:
            scheduler.wait_for_workers(1, timeout=120)
            yield process
        finally:
            process.kill()


def message_of(ran):
    (line,) = (line for line in ran.err.splitlines() if not line.endswith("%"))
    assert ran.status == 2
    return line


def test_a_cluster_gives_the_same_results_or_one_message(
    accepted, regress, scheduler, tmp_path, monkeypatch
):
    far, option = tmp_path / "far", ("--scheduler", scheduler.scheduler_address)
    shutil.copytree(accepted / "data", far / "mounted")
    with dask_worker(scheduler, far) as process:
        ran = regress(*option)
        assert (ran.status, findings(ran.folder)) == (0, findings(accepted / "out"))

        for signal_file in far.glob("mounted/db/*.dat"):
            signal_file.write_bytes(signal_file.read_bytes()[::-1])
        assert "cannot run mine: it has another " in message_of(regress(*option))
        shutil.rmtree(far / "mounted")
        assert "cannot run mine: it lacks " in message_of(regress(*option))

        check = cluster._ClusterPool._check_workers

        def check_then_kill(pool):
            check(pool)
            process.kill()

        monkeypatch.setattr(cluster._ClusterPool, "_check_workers", check_then_kill)
        monkeypatch.setattr(cluster, "NO_WORKER_S", 0)
        shutil.copytree(accepted / "data", far / "mounted")
        assert "has no worker left" in message_of(regress(*option))


def test_a_scheduler_that_stops_is_one_message(regress, scheduler, monkeypatch):
    monkeypatch.setattr(cluster, "ANSWER_S", 2)
    check = cluster._ClusterPool._check_workers

    def close_then_check(pool):
        scheduler.close()
        check(pool)

    monkeypatch.setattr(cluster._ClusterPool, "_check_workers", close_then_check)
    assert "lost the scheduler" in message_of(regress("--scheduler", scheduler.scheduler_address))


def test_a_scheduler_that_is_not_there_is_one_message(regress, monkeypatch):
    monkeypatch.setattr(cluster, "ANSWER_S", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        ran = regress("--scheduler", address)
        assert f"no Dask scheduler answered at {address}" in message_of(ran)
        assert "leave out --jobs" in message_of(regress("--scheduler", address, "--jobs", "2"))
        assert "is not an address" in message_of(regress("--scheduler", f"pigeon{address}"))
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "[cluster]" in message_of(regress("--scheduler", address))
