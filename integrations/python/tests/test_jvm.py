"""The life of the JVM. What would disturb other tests runs in a Python of its own."""

import multiprocessing
import os
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

import surebound
from surebound import _jvm

ENDLESS = "example:octagon"


def jvm_id(_=None):
    assert -400 in surebound.solve("example:haverly1").optimum
    return _jvm.current().process.pid


def python(code, **variables):
    return subprocess.Popen(
        [sys.executable, "-W", "error", "-c", "import surebound\n" + textwrap.dedent(code)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env={**os.environ, **variables},
        start_new_session=True,
    )


def ends(pid):
    deadline = time.monotonic() + 30
    while time.monotonic() < deadline:
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.05)
    return False


def test_threads_share_one_jvm_with_no_network_socket_and_get_their_own_results(write):
    models = [write(f"{k}.lp", f"min; x; st; x >= {k}; end") for k in range(24)]
    before = jvm_id()
    with ThreadPoolExecutor(6) as pool:
        results = list(pool.map(surebound.solve, models))

    assert [result.lower for result in results] == list(range(24))
    assert jvm_id() == before
    assert psutil.Process(before).net_connections("inet") == []


def test_a_long_solve_does_not_hold_up_another():
    inner = []
    result = surebound.solve(ENDLESS, progress=lambda _: bool(inner.append(jvm_id()) or inner))

    assert inner
    assert result.limit == "cancellation"


def test_solves_leave_no_file_open_and_no_call_behind():
    processes = [psutil.Process(), psutil.Process(jvm_id())]
    before = [process.num_fds() for process in processes]
    for _ in range(30):
        jvm_id()

    assert all(p.num_fds() <= count + 2 for p, count in zip(processes, before, strict=True))
    assert _jvm.current()._calls == {}


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_a_child_process_has_a_jvm_of_its_own(method):
    ours = jvm_id()
    with multiprocessing.get_context(method).Pool(1) as pool:
        first, second = pool.map(jvm_id, range(2))

    assert first == second != ours == jvm_id()
    assert ends(first)


def test_a_failing_callback_cancels_its_solve():
    with pytest.raises(ZeroDivisionError):
        surebound.solve(ENDLESS, progress=lambda _: 1 / 0)

    jvm = psutil.Process(jvm_id())
    assert any(jvm.cpu_percent(0.2) < 5 for _ in range(150))


def test_a_jvm_that_dies_raises_and_the_next_call_starts_another():
    first = jvm_id()
    with pytest.raises(surebound.JavaError, match="exit code -9"):
        surebound.solve(ENDLESS, progress=lambda _: _jvm.current().process.kill())

    assert jvm_id() != first


def test_ctrl_c_returns_the_bounds_so_far_and_the_jvm_goes_on():
    code = f"""
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        result = surebound.solve("{ENDLESS}", progress=lambda _: print("running", flush=True))
        print(result.limit, result.lower <= 0.7269 <= result.upper)
        print(surebound.solve("example:haverly1").status)
    """
    with python(code, JAVA_OPTS="-verbose:gc") as child:
        assert child.stdout.readline() == "running\n"
        os.killpg(child.pid, signal.SIGINT)
        assert child.stdout.read().endswith("cancellation True\noptimal\n")


def test_a_busy_jvm_ends_when_its_parent_is_killed():
    code = f'surebound.solve("{ENDLESS}", progress=lambda _: print("running", flush=True))'
    with python(code) as child:
        assert child.stdout.readline() == "running\n"
        (jvm,) = psutil.Process(child.pid).children(recursive=True)
        child.kill()

    assert ends(jvm.pid)


def failure_with(**variables):
    with python('surebound.solve("example:haverly1")', **variables) as child:
        return child.stdout.read().partition("JavaError: ")[2]


def test_a_missing_java_says_what_to_install(tmp_path):
    assert "Java is missing. Install Java 17" in failure_with(PATH=str(tmp_path), JAVA_HOME="")
    assert "which has no bin/java" in failure_with(JAVA_HOME=str(tmp_path))


@pytest.mark.parametrize(("version", "major"), [("1.8.0_392", 8), ("11.0.21", 11)])
def test_an_old_java_is_named(tmp_path, version, major):
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\nexit 1\n")
    java.chmod(0o755)

    assert f"is Java {major}, which is too old" in failure_with(JAVA_HOME=str(tmp_path))


def test_a_jvm_that_cannot_start_is_quoted():
    assert "NoSuchFlag" in failure_with(JAVA_OPTS="-XX:+NoSuchFlag")


def test_importing_starts_nothing_and_needs_no_other_package():
    code = """
        import sys
        print(surebound._jvm._current, {"numpy", "pyomo", "cvxpy"} & set(sys.modules))
    """
    with python(code) as child:
        assert child.stdout.read() == "None set()\n"
