#!/usr/bin/env python3
"""Times whole navgauge processes beside gpsdecode, gpsbabel and wc on one 360,000-epoch NMEA log.

Usage: analysis_speed.py BIN_FOLDER
"""

import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EPOCHS = 360_000
MOST_EPOCHS = 1_000_000
ROUNDS = 3
# A run of navgauge is so short that a neighbour on the machine can spoil it.
OWN_RUNS_A_ROUND = 5
ORIGIN = "41.76,123.44,50"
PATH = "quad:0,0,60,0,60,40,0,40"
EPOCHS_A_LAP = 2400  # at least
LEAST_TIMES_FASTER = {"navgauge info": 20, "navgauge analyze": 10}
MOST_GROWTH = 12
MOST_PDF_MB = 2


def make_log(navgauge: Path, folder: Path, epochs: int) -> Path:
    """A drive at 10 Hz round a quadrilateral, as GGA and RMC."""
    whole, log = folder / "whole.nmea", folder / "day.nmea"
    subprocess.run([navgauge, "simulate", "--out", whole, "--path", PATH, "--origin", ORIGIN, "--laps", str(epochs // EPOCHS_A_LAP)],
                   stdout=subprocess.DEVNULL, check=True)
    with whole.open("rb") as source, log.open("wb") as target:
        target.writelines(itertools.islice((line for line in source if line[3:6] in (b"GGA", b"RMC")), 2 * epochs))
    whole.unlink()
    return log


def start_of(navgauge: Path, log: Path, epochs: int) -> Path:
    part = log.with_name(f"{epochs}.nmea")
    with log.open("rb") as source, part.open("wb") as target:
        target.writelines(itertools.islice(source, 2 * epochs))
    if (fixes := json.loads(subprocess.check_output([navgauge, "info", part, "--json"], stderr=subprocess.DEVNULL))["fixes"]) != epochs:
        sys.exit(f"the log has {fixes} fixes, not {epochs}")
    return part


def measure(command: list[str], log: Path) -> tuple[float, float, float]:
    """Wall seconds, processor seconds and peak megabytes of one run. The peak is at least this script's own."""
    with log.open("rb") as stream:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stream, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall_s = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"{' '.join(command)} failed")
    return wall_s, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def medians(commands: dict[str, list[str]], log: Path, rounds: int) -> dict[str, list[float]]:
    """Taking turns spreads any other load over all of them."""
    runs = [[measure(command, log) for command in commands.values()] for _ in range(rounds)]
    return {name: [statistics.median(figure) for figure in zip(*own)] for name, own in zip(commands, zip(*runs))}


def verdict(met: bool, target: str) -> str:
    return f"  {'met' if met else 'MISSED'}: {target}"


def our_commands(navgauge: Path, log: Path) -> dict[str, list[str]]:
    return {"navgauge info": [str(navgauge), "info", str(log), "--json"],
            "navgauge analyze": [str(navgauge), "analyze", str(log), "--origin", ORIGIN, "--path", PATH, "--json"]}


def beside_peers(navgauge: Path, log: Path) -> bool:
    peers = {"gpsdecode": ["gpsdecode"], "gpsbabel": ["gpsbabel", "-t", "-i", "nmea", "-f", str(log)], "wc -l": ["wc", "-l", str(log)]}
    commands = peers | our_commands(navgauge, log)
    runs: dict[str, list[tuple[float, float, float]]] = {name: [] for name in commands}
    for _, (name, command) in itertools.product(range(ROUNDS), commands.items()):
        runs[name] += [measure(command, log) for _ in range(1 if name in peers else OWN_RUNS_A_ROUND)]
    figures = {name: [statistics.median(figure) for figure in zip(*own)] for name, own in runs.items()}
    peer_wall_s, peer_cpu_s, _ = figures["gpsdecode"]
    print(f"\n{f'{log.stem} epochs, {log.stat().st_size / 1e6:.0f} MB':22}{'wall s':>8}{'CPU s':>8}{'peak MB':>9}{'times faster':>14}{'by CPU':>8}")
    all_met = True
    for name, (wall_s, cpu_s, peak_mb) in figures.items():
        least = LEAST_TIMES_FASTER.get(name, 0)
        all_met &= (met := peer_wall_s / wall_s >= least)
        print(f"{name:22}{wall_s:8.3f}{cpu_s:8.3f}{peak_mb:9.0f}{peer_wall_s / wall_s:14.1f}{peer_cpu_s / cpu_s:8.1f}"
              + (verdict(met, f"at least {least}") if least else ""), flush=True)
    return all_met


def growth(navgauge: Path, short: Path, long: Path) -> bool:
    print(f"\n{'wall s':22}{short.stem:>8}{long.stem:>9}{'times as long':>15}")
    all_met = True
    for name in LEAST_TIMES_FASTER:
        figures = medians({log.stem: our_commands(navgauge, log)[name] for log in (short, long)}, short, 2 * ROUNDS + 1)
        short_s, long_s = (each[0] for each in figures.values())
        all_met &= (met := long_s <= MOST_GROWTH * short_s)
        print(f"{name:22}{short_s:8.3f}{long_s:9.3f}{long_s / short_s:15.1f}" + verdict(met, f"at most {MOST_GROWTH}"))
    return all_met


def pdf_size(navgauge: Path, log: Path) -> bool:
    pdf = log.with_suffix(".pdf")
    wall_s, _, peak_mb = measure([*our_commands(navgauge, log)["navgauge analyze"], "--report", str(pdf)], log)
    met = (size_mb := pdf.stat().st_size / 1e6) < MOST_PDF_MB
    print(f"\nPDF of {log.stem} fixes: {size_mb:.2f} MB, in {wall_s:.1f} s and {peak_mb:.0f} MB of memory" + verdict(met, f"under {MOST_PDF_MB} MB"))
    return met


def main() -> int:
    navgauge = Path(sys.argv[1]).resolve() / "navgauge"
    with tempfile.TemporaryDirectory() as folder:
        log = make_log(navgauge, Path(folder), MOST_EPOCHS)
        whole, quarter, short, long = (start_of(navgauge, log, epochs) for epochs in (EPOCHS, EPOCHS // 4, MOST_EPOCHS // 10, MOST_EPOCHS))
        os.sync()  # or the disk would be busy with them during the first rounds
        print(f"Start-up: {1e3 * medians({'': [str(navgauge), '--version']}, short, 21)[''][0]:.1f} ms")
        results = [beside_peers(navgauge, whole), beside_peers(navgauge, quarter), growth(navgauge, short, long), pdf_size(navgauge, long)]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
