#!/usr/bin/python3
"""Times the lineup-cli given on the worst plan files, under a 1 GB cap on memory."""

import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

MEMORY_CAP = 1 << 30
TARGET_SECONDS = 5
HEAD = '{"format":"lineup-plan","version":3,"machines":[{"name":"A"}],"jobs":[],'
CALENDAR = HEAD + '"unit":"h","start":"2027-01-01","calendar":{'


def repeat(part: str, count: int) -> str:
    return "[" + (part + ",") * (count - 1) + part + "]"


def files() -> Iterator[tuple[str, str]]:
    """The first three are past a limit. The others are just within them, and so are parsed whole."""
    yield "40 MB", HEAD + " " * 40_000_000 + '"x":0}'
    yield "30 million levels", HEAD + '"x":' + "[" * 30_000_000
    yield "16 million values", HEAD + '"x":' + repeat("0", 16_000_000) + "}"
    yield "one 31 MB string", HEAD + '"x":"' + "\\u0041" * 5_500_000 + '"}'
    yield "249,000 objects", HEAD + '"x":' + repeat('{"a":"","b":"","c":"","d":"","e":""}', 249_000) + "}"
    keys = "{" + ",".join(f'"a key {number}":1' for number in range(100)) + "}"
    yield "2 million keys", HEAD + '"x":' + repeat(keys, 19_700) + "}"
    shift = '{"days":["mon"],"from":"08:00","to":"09:00"}'
    yield "249,000 shifts", CALENDAR + '"shifts":' + repeat(shift, 249_000) + "}}"
    period = '{"from":"2027-01-14T10:00","to":"2027-01-15"}'
    yield "249,000 closed periods", CALENDAR + '"closed":' + repeat(period, 249_000) + "}}"


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def measure(program: str, name: str, path: Path) -> bool:
    began = time.monotonic()
    process = subprocess.Popen([program, "evaluate", path], preexec_fn=cap_memory,
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.monotonic() - began
    outcome = {0: "opened", 1: "refused"}.get(os.waitstatus_to_exitcode(status), "CRASHED")
    print(f"{name:24}{outcome:9}{seconds:6.2f} s wall{usage.ru_utime + usage.ru_stime:6.2f} s CPU"
          f"{usage.ru_maxrss >> 10:5} MB")
    return outcome != "CRASHED" and seconds <= TARGET_SECONDS


def main(program: str) -> int:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plan.lineup"
        for name, text in files():
            path.write_text(text)
            del text  # or it would count towards the child's peak
            met &= measure(program, name, path)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else "Usage: plan_limits.py LINEUP-CLI")
