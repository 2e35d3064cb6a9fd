#!/usr/bin/env python3
"""Measures the base and the rover against their targets, beside RTKLIB's str2str where it competes.

Usage: field_benchmarks.py BIN_FOLDER [delay|memory|instructions|replug|reopen|radio|kills ...]
The rig's measurements need NAVGAUGE_SHARED, or ../shared beside the project.
"""

import json
import os
import re
import select
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RIG = Path(os.environ.get("NAVGAUGE_SHARED") or ROOT.parent / "shared") / "rig"
BIN = Path(sys.argv[1]).resolve()
BASE = f"{BIN}/navgauge-base --receiver {{i}} --out {{o}}"
ROVER = f"{BIN}/navgauge-rover --corrections {{i}} --receiver {{o}} --out rig.navg"


def output(*command: object) -> str:
    return subprocess.check_output(list(map(str, command)), stderr=subprocess.STDOUT, text=True)


def number(pattern: str, text: str) -> float:
    return float(re.findall(pattern, text)[0].replace(",", ""))


def verdict(figure: str, met: bool, target: str) -> bool:
    print(f"{'met   ' if met else 'MISSED'} {figure} (target: {target})", flush=True)
    return met


def delay() -> bool:
    ours, peer = output(sys.executable, "-B", RIG / "measure.py", BASE), output(sys.executable, "-B", RIG / "measure.py")
    ours_ms, peer_ms = number(r"median ([\d.]+)", ours), number(r"median ([\d.]+)", peer)
    wakes, peer_wakes = number(r"(\d+) wake-ups", ours), number(r"(\d+) wake-ups", peer)
    quick = verdict(f"median delay {ours_ms} ms, str2str {peer_ms} ms, ratio {ours_ms / peer_ms:.3f}",
                    ours_ms <= peer_ms / 10, "ratio 0.1")
    return verdict(f"{wakes:.0f} idle wake-ups a second, str2str {peer_wakes:.0f}", wakes < 2, "under 2") and quick


def simulate(folder: Path, seconds: int) -> Path:
    """That long a drive at 20 Hz, as GGA, RMC, GST and HDT."""
    log = folder / f"{seconds}.nmea"
    laps = seconds // 39 + 1  # a lap of the default circle takes just over 39 s
    output(BIN / "navgauge", "simulate", "--out", log, "--rate", 20, "--laps", laps)
    return log


def replay(log: Path, speed: str) -> list[str]:
    return [f"{BIN}/navgauge-rover", "--receiver", f"file://{log}?speed={speed}", "--corrections",
            f"sim://?speed={1000 if speed == 'max' else speed}", "--out", f"{log}.navg"]


def memory() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        rover = subprocess.Popen(replay(simulate(Path(folder), 24 * 3600), "max"), stderr=subprocess.PIPE, text=True)
        peaks_mb = []
        while rover.poll() is None:
            peaks_mb += [int(kb) * 1024 / 1e6 for kb in re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{rover.pid}/status").read_text())]
            time.sleep(0.05)
        hours = number(r"closed: (\d+) fixes", rover.communicate()[1]) / 20 / 3600
    early_mb, last_mb = peaks_mb[len(peaks_mb) // 10], peaks_mb[-1]
    return verdict(f"peak resident {early_mb:.1f} MB after a tenth of {hours:.1f} h, {last_mb:.1f} MB at the end",
                   hours >= 24 and last_mb <= 16 and last_mb - early_mb < 1, "16 MB, flat")


def instructions() -> bool:
    """In real time, since commits and wake-ups come by the clock. Start and exit are taken out."""
    counts = []
    with tempfile.TemporaryDirectory() as folder:
        lines = simulate(Path(folder), 60).read_bytes().split(b"$GNGGA")
        for epochs in (200, 800):
            log = Path(folder) / f"first-{epochs}.nmea"
            log.write_bytes(b"$GNGGA".join(lines[:epochs + 1]))
            report = output("valgrind", "--tool=callgrind", f"--callgrind-out-file={folder}/out", *replay(log, "1"))
            counts.append((number(r"I +refs: +([\d,]+)", report), number(r"closed: (\d+) fixes", report)))
    each = (counts[1][0] - counts[0][0]) / (counts[1][1] - counts[0][1])
    return verdict(f"{each:,.0f} instructions an epoch", each <= 200_000, "200,000")


def fixed_epochs(*arguments: object) -> int:
    return int(json.loads(output(sys.executable, "-B", RIG / "rig.py", *arguments))["quality"].get("4", 0))


def replug() -> bool:
    scene = ("--speed", 10, "--cut", 100, "--replug", 130)
    ours, peer = fixed_epochs(*scene, "--daemon", BASE, "--app", ROVER), fixed_epochs(*scene)
    return verdict(f"{ours} of 300 epochs fixed with the radio unplugged for 30, str2str {peer}", ours >= 245, "245")


def reopen() -> bool:
    """From a port's return until a frame has passed through it."""
    waits_s = []
    with tempfile.TemporaryDirectory() as folder:
        link = Path(folder) / "radio"
        base = subprocess.Popen([BIN / "navgauge-base", "--receiver", "sim://?speed=200", "--out", link], stderr=subprocess.DEVNULL)
        for turn in range(20):
            time.sleep(0.3 + turn * 0.013)  # so that the port returns at every phase of the retries
            near, far = os.openpty()
            link.symlink_to(os.ttyname(far))
            start = time.monotonic()
            select.select([near], [], [], 5)
            waits_s.append(time.monotonic() - start)
            link.unlink()
            os.close(near)
            os.close(far)
        base.terminate()
        base.wait()
    return verdict(f"a port works at worst {max(waits_s):.2f} s after its return", max(waits_s) <= 1, "1 s")


def radio() -> bool:
    stream = ("--base", RIG / "base_msm7.rtcm3")
    unlimited = fixed_epochs(*stream, "--speed", 50, "--direct")
    ours = fixed_epochs(*stream, "--speed", 1, "--daemon", f"{BASE} --air-rate 480", "--app", ROVER)
    return verdict(f"{ours} epochs fixed through 480 bytes/s, {unlimited} without a limit", ours >= 0.95 * unlimited, "95 %")


def kills() -> bool:
    done = subprocess.run([sys.executable, "-B", ROOT / "tests/end_to_end/crash_test.py"], capture_output=True, text=True,
                          env=os.environ | {"NAVGAUGE_KILLS": "200", "NAVGAUGE_BIN": str(BIN)}, check=False)
    return verdict(done.stdout.strip() or done.stderr, done.returncode == 0, "all open, 2 s")


def main() -> int:
    every: list[Callable[[], bool]] = [delay, memory, instructions, replug, reopen, radio, kills]
    named = {benchmark.__name__: benchmark for benchmark in every}
    results = []
    for name in sys.argv[2:] or named:
        if name in ("delay", "replug", "radio") and not RIG.is_dir():
            print(f"skipped {name}: NAVGAUGE_SHARED names no folder with the rig")
        else:
            results.append(named[name]())
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
