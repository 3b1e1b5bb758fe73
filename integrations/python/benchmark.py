"""Times warm solves, and shows whether they leak: python benchmark.py [--solves N] [MODEL]."""

import argparse
import os
import statistics
import tempfile
import time
from pathlib import Path

import psutil

import surebound

LAYOUT = "{:>7} {:>10} {:>8} {:>10} {:>6} {:>8} {:>11} {:>10} {:>7}"
HEADINGS = "solves, median ms, p95 ms, processes, files, threads, temp files, Python MB, JVM MB"


def usage(temp: Path) -> list[int]:
    """Of this process and all that it has started."""
    python = psutil.Process()
    children = python.children(recursive=True)
    return [
        len(children),
        sum(process.num_fds() for process in (python, *children)),
        sum(process.num_threads() for process in (python, *children)),
        len(list(temp.rglob("*"))),
        python.memory_info().rss >> 20,
        sum(child.memory_info().rss for child in children) >> 20,
    ]


def milliseconds(model: str) -> float:
    start = time.perf_counter()
    result = surebound.solve(model)
    if result.status != "optimal":
        raise SystemExit(result)
    return 1000 * (time.perf_counter() - start)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", nargs="?", default="example:haverly1")
    parser.add_argument("--solves", type=int, default=1000)
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as temp:
        tempfile.tempdir = temp
        os.environ["JAVA_OPTS"] = f"-Djava.io.tmpdir={temp} {os.environ.get('JAVA_OPTS', '')}"
        print(f"The first solve, with the start of the JVM: {milliseconds(arguments.model):.0f} ms")
        print(LAYOUT.format(*HEADINGS.split(", ")))
        done = 0
        for end in sorted({min(10, arguments.solves), *range(arguments.solves, 0, -100)}):
            times = sorted(milliseconds(arguments.model) for _ in range(done, end))
            median, p95 = statistics.median(times), times[len(times) * 95 // 100]
            print(LAYOUT.format(end, f"{median:.1f}", f"{p95:.1f}", *usage(Path(temp))))
            done = end
        surebound.shutdown()
        print("Processes after the shutdown:", usage(Path(temp))[0])


if __name__ == "__main__":
    main()
