#!/usr/bin/env python3
"""Times whole navgauge processes beside gpsdecode on one 360,000-epoch NMEA log.

Usage: analysis_speed.py BIN_FOLDER
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EPOCHS = 360_000
ROUNDS = 5
ORIGIN = "41.76,123.44,50"
PATH = "quad:0,0,60,0,60,40,0,40"


def make_log(navgauge: Path, folder: Path) -> Path:
    """Ten hours at 10 Hz round a quadrilateral, as GGA and RMC."""
    whole, log = folder / "whole.nmea", folder / "day.nmea"
    subprocess.run([navgauge, "simulate", "--out", whole, "--path", PATH, "--origin", ORIGIN, "--laps", "150"],
                   stdout=subprocess.DEVNULL, check=True)
    with whole.open("rb") as source, log.open("wb") as target:
        kept = (line for line in source if line[3:6] in (b"GGA", b"RMC"))
        target.writelines(line for _, line in zip(range(2 * EPOCHS), kept))
    whole.unlink()
    return log


def measure(command: list[str], log: Path) -> tuple[float, float, float]:
    """Wall seconds, processor seconds and peak megabytes of one run."""
    with log.open("rb") as stream:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stream, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall_s = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"{' '.join(command)} failed")
    return wall_s, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main() -> None:
    navgauge = Path(sys.argv[1]).resolve() / "navgauge"
    with tempfile.TemporaryDirectory() as folder:
        log = make_log(navgauge, Path(folder))
        fixes = json.loads(subprocess.check_output([navgauge, "info", log, "--json"]))["fixes"]
        if fixes != EPOCHS:
            sys.exit(f"the log has {fixes} fixes, not {EPOCHS}")
        commands = {
            "gpsdecode": ["gpsdecode"],
            "navgauge info": [str(navgauge), "info", str(log), "--json"],
            "navgauge analyze": [str(navgauge), "analyze", str(log), "--origin", ORIGIN, "--path", PATH, "--json"],
        }
        # Taking turns spreads any other load over all of them.
        rounds = [{name: measure(command, log) for name, command in commands.items()} for _ in range(ROUNDS)]
        print(f"{fixes} epochs, {log.stat().st_size / 1e6:.0f} MB; medians of {ROUNDS} rounds")
    medians = {name: [statistics.median(each[name][i] for each in rounds) for i in range(3)] for name in commands}
    print(f"{'':18}{'wall s':>8}{'CPU s':>8}{'peak MB':>9}{'times faster':>14}")
    for name, (wall_s, cpu_s, peak_mb) in medians.items():
        print(f"{name:18}{wall_s:8.3f}{cpu_s:8.3f}{peak_mb:9.0f}{medians['gpsdecode'][0] / wall_s:14.1f}")


if __name__ == "__main__":
    main()
