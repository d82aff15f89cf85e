"""How soon the quick commands answer.

python -m benchmarks.start
"""

import compileall
import statistics
import subprocess
import time
from pathlib import Path

import quizgen
from benchmarks.measuring import command


def main() -> None:
    compileall.compile_dir(Path(quizgen.__file__).parent, quiet=1)  # as pip does
    for arguments in (
        ["--help"],
        ["list"],
        ["show", "cable-udl-level"],
        ["show", "truss-il-table"],
    ):
        times = []
        for _ in range(11):
            started = time.perf_counter()
            subprocess.run(command(*arguments), check=True, stdout=subprocess.DEVNULL)
            times.append(time.perf_counter() - started)
        print(f"quizgen {' '.join(arguments)}: median {statistics.median(times):.2f} s")


if __name__ == "__main__":
    main()
