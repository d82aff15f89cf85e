"""Time, memory and paper size of a build on five problems.

python -m benchmarks.build [STUDENTS]...
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import FIVE_PROBLEMS, measure


def main() -> None:
    for count in map(int, sys.argv[1:] or ["500", "5000"]):
        with tempfile.TemporaryDirectory() as out:
            options = ("--count", count, "--seed", 1, "--out", out, "--workers", 2)
            seconds, megabytes = measure("build", FIVE_PROBLEMS, *options)
            largest = max(path.stat().st_size for path in Path(out, "papers").iterdir())
        print(
            f"{count} students: {seconds:.1f} s, {1000 * seconds / count:.1f} ms each, "
            f"{megabytes:.0f} MB, largest paper {largest / 1000:.0f} KB"
        )


if __name__ == "__main__":
    main()
