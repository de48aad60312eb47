"""Work that is shared with forks, and work that is done while another program runs."""

import multiprocessing
import os
import sys
import threading
from functools import partial

import pytest

from cardiocore.models.errors import InputError
from cardiocore.toolchain import pool

forking = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")


@pytest.fixture(params=[1, 3])
def processors(request, monkeypatch):
    monkeypatch.setattr(pool, "_processors", lambda: request.param)
    return request.param


@pytest.mark.parametrize("count", [0, 1, 20])
def test_answers_come_in_the_order_of_the_calls(count, processors):
    assert pool.at_once([partial(abs, -n) for n in range(count)]) == list(range(count))


@forking
def test_a_fork_s_error_is_raised_and_no_fork_is_left(monkeypatch):
    monkeypatch.setattr(pool, "_processors", lambda: 2)
    begun, others = multiprocessing.Event(), multiprocessing.active_children()

    def fail():
        begun.set()
        raise InputError(os.getpid())

    with pytest.raises(InputError) as raised:
        pool.at_once([partial(begun.wait, 60), fail])
    assert raised.value.args != (os.getpid(),)
    assert multiprocessing.active_children() == others


def test_spare_work_is_done_only_in_a_wait_and_with_a_processor_to_spare(processors):
    done = threading.Event()
    with pool.when_waiting(done.set):
        assert not done.is_set()
        with pool.waiting():
            assert done.wait(60 if processors > 1 else 0.1) == (processors > 1)
    done.clear()
    with pool.waiting():
        assert not done.wait(0.1)
