"""Timing a quizgen command as a user would run it."""

import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

FIVE_PROBLEMS = Path(__file__).with_name("five-problems.yaml")


def command(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "quizgen", *map(str, arguments)]


def measure(*arguments: object) -> tuple[float, float]:
    """Seconds, and the peak of resident megabytes summed over the command and its workers."""
    started, peak = time.perf_counter(), 0
    process = psutil.Popen(command(*arguments), stdout=subprocess.DEVNULL)
    status = None
    while status is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(True))))
        with suppress(psutil.TimeoutExpired):
            status = process.wait(0.5)
    if status:
        raise SystemExit(f"quizgen {arguments[0]} failed")
    return time.perf_counter() - started, peak / 1e6
