"""Run a benchmark in several separate processes, and print each figure's range: ranges.py RUNS COMMAND..."""

import re
import subprocess
import sys

NUMBER = re.compile(r"(?<![\w.,])(\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?![\w,])")


def merged(cells):
    """One cell from its text in each run."""
    pieces = [NUMBER.split(cell) for cell in cells]
    if len({tuple(each[::2]) for each in pieces}) > 1:
        return " or ".join(dict.fromkeys(cells))
    parts = []
    for texts in zip(*pieces, strict=True):
        parts.append(texts[0] if len(set(texts)) == 1 else f"{min(texts, key=float)}–{max(texts, key=float)}")
    return "".join(parts)


def table_lines(command):
    run = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    if run.returncode:
        sys.exit(run.stdout)
    return [line.split(" | ") for line in run.stdout.splitlines() if line.startswith("|")]


runs = [table_lines(sys.argv[2:]) for _ in range(int(sys.argv[1]))]
for lines in zip(*runs, strict=True):
    print(" | ".join(merged(cells) for cells in zip(*lines, strict=True)))
print()
