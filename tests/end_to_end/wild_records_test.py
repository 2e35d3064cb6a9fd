"""One wild time stamp, position or height: a warning, and the figures of the clean log."""

import contextlib
import math
import random
import resource
import sqlite3
import subprocess

from harness import BIN, Case, main, needs_pdf
from log_writers import EAST_M_PER_DEG, HEIGHT_M, LAT, LON, NORTH_M_PER_DEG, ORIGIN, START_S, WRITERS, degrees

TRIPS, STOP_S, TRIP_S, RADIUS_M = 3, 4, 20, 2
PATH = f"circle:0,{RADIUS_M},{RADIUS_M}"
YEAR_S = 365.25 * 86400
FAULTS = {
    "1970": lambda t, x, y, h: (t % 86400, x, y, h),
    "2099": lambda t, x, y, h: (t + round(73 * YEAR_S / 86400) * 86400, x, y, h),
    "an hour late": lambda t, x, y, h: (t + 3600, x, y, h),
    "an hour early": lambda t, x, y, h: (t - 3600, x, y, h),
    "at 0,0": lambda t, x, y, h: (t, -LON * EAST_M_PER_DEG + 1e-3, -LAT * NORTH_M_PER_DEG + 1e-3, h),
    "1 km off": lambda t, x, y, h: (t, x + 600, y - 800, h),
    "5 m off": lambda t, x, y, h: (t, x - 3, y - 4, h),
    "8 km high": lambda t, x, y, h: (t, x, y, h + 8000),
}
# What a format does not hold cannot be wild.
UNSEEN = {"undated.nmea": ("1970", "2099"), "xy.csv": ("8 km high",), "tum": ("8 km high",), "mcap": ("8 km high",)}


def clean_drive():
    """At 10 Hz: laps of a circle through 0,0, with a stop there before and after each."""
    noise = random.Random(1)
    for step in range(10 * (TRIPS * (STOP_S + TRIP_S) + STOP_S)):
        angle = 2 * math.pi * max(step / 10 % (STOP_S + TRIP_S) - STOP_S, 0) / TRIP_S
        yield (START_S + step / 10, RADIUS_M * math.sin(angle) + noise.gauss(0, 0.003), RADIUS_M * (1 - math.cos(angle)) + noise.gauss(0, 0.003), HEIGHT_M)


CLEAN = list(clean_drive())
FIRST, DRIVING, STANDING, LAST = 0, 141, 10 * (STOP_S + TRIP_S) + 20, len(CLEAN) - 1


def spoiled(index, fault):
    return [*CLEAN[:index], fault(*CLEAN[index]), *CLEAN[index + 1:]]


class WildRecords(Case):
    def write(self, ending, drive):
        if ending != "navg":
            return self.file(f"log.{ending}", WRITERS[ending](drive))
        self.run_program("navgauge", "convert", self.write("nmea", CLEAN), "log.navg", "--overwrite")
        with contextlib.closing(sqlite3.connect(self.folder / "log.navg")) as database, database:
            for number, ((t, x, y, h), clean) in enumerate(zip(drive, CLEAN), 1):
                if (t, x, y, h) != clean:
                    database.execute("UPDATE fixes SET unix_us = ?, lat_deg = ?, lon_deg = ?, height_m = ? WHERE id = ?", (round(t * 1e6), *degrees(x, y), h, number))
        return self.folder / "log.navg"

    def assert_like_the_drive(self, log):
        """With no --origin, so that the first fix could shift everything. Returns each result."""
        info = self.result("info", log)
        self.assertAlmostEqual(info["duration_s"], (len(CLEAN) - 1) / 10, delta=0.11)
        track = self.result("analyze", log, "--path", PATH)
        self.assertEqual(len(track["runs"]), TRIPS)
        self.assertLess(track["overall"]["deviation_m"]["max_abs"], 0.03)
        self.assertAlmostEqual(track["overall"]["length_m"], TRIPS * 2 * math.pi * RADIUS_M, delta=0.3)
        self.assertAlmostEqual(track["overall"]["speed_mps"]["max"], 2 * math.pi * RADIUS_M / TRIP_S, delta=0.06)
        if track["origin"]:
            self.assertAlmostEqual(track["origin"]["height_m"], HEIGHT_M, delta=0.01)
        point = self.result("point", log, "--target", "0,0")
        self.assertEqual(point["n"], TRIPS)
        self.assertLess(point["position_accuracy_m"], 0.02)
        return info, track, point

    def test_each_family_of_formats_gives_the_clean_figures_and_a_warning(self):
        places = (FIRST, DRIVING, LAST, STANDING)
        for turn, ending in enumerate(("nmea", "undated.nmea", "ubx", "pos", "csv", "xy.csv", "tum", "gpx", "mcap", "navg")):
            usual = self.assert_like_the_drive(self.write(ending, CLEAN))
            self.assertNotRegex(" ".join(usual[0]["warnings"]), "wild|jump")
            for number, (name, fault) in enumerate(FAULTS.items()):
                for index in places if ending in ("nmea", "xy.csv") else (FIRST, places[1 + (turn + number) % 3]):
                    if name in UNSEEN.get(ending, ()):
                        continue
                    with self.subTest(ending, fault=name, index=index):
                        for result, clean in zip(self.assert_like_the_drive(self.write(ending, spoiled(index, fault))), usual):
                            self.assertRegex(" ".join(set(result["warnings"]) - set(clean["warnings"])), "wild|damaged")

    def test_a_wrong_date_spoils_no_fix_that_takes_its_date_from_it(self):
        lines = WRITERS["nmea"](spoiled(140, FAULTS["2099"])).splitlines(keepends=True)
        info = self.result("info", self.file("log.nmea", b"".join(line for i, line in enumerate(lines) if i % 2 == 0 or i % 20 == 1)))
        self.assertEqual((info["fixes"], info["duration_s"]), (len(CLEAN) - 10, (len(CLEAN) - 1) / 10))
        self.assertRegex(" ".join(info["warnings"]), "wild time stamp.*10 fixes")

    def test_a_jump_that_a_robot_might_make_stays_in_with_a_warning(self):
        log = self.write("csv", spoiled(DRIVING, lambda t, x, y, h: (t, x, y + 0.6, h)))
        track = self.result("analyze", log, "--path", PATH, "--origin", ORIGIN)
        self.assertAlmostEqual(track["overall"]["deviation_m"]["max_abs"], 0.6, delta=0.02)
        for result in (track, self.result("info", log), self.result("point", log, "--target", "0,0")):
            self.assertRegex(" ".join(result["warnings"]), f"jumps away and back.*at fix {DRIVING + 1}")

    def test_a_few_false_fixes_running_are_warned_of(self):
        for count in (2, 3, 4):
            log = self.write("csv", [(t, x + 3 * (DRIVING <= i < DRIVING + count), y, h) for i, (t, x, y, h) in enumerate(CLEAN)])
            for command in (("analyze", log), ("info", log), ("compare", log, self.write("nmea", CLEAN))):
                with self.subTest(count=count, command=command[0]):
                    self.assertRegex(" ".join(self.result(*command)["warnings"]), r"jumps by [23]\.\d+ m at 14.1 s")

    def test_a_track_without_times_is_warned_of(self):
        info = self.result("info", self.write("kitti", spoiled(DRIVING, FAULTS["1 km off"])))
        self.assertEqual(info["fixes"], len(CLEAN))
        self.assertRegex(" ".join(info["warnings"]), "jumps away and back")

    def test_a_failed_or_late_trial_still_counts(self):
        rows = "".join(f"{60 * i + 86400 * (i == 29)},{40 if i == 7 else 0},0\n" for i in range(30))
        for table in (rows, "".join(f"{i},{40 if i == 7 else 0},0\n" for i in range(30))):
            point = self.result("point", self.file("trials.csv", "t,x,y\n" + table), "--target", "0,0", "--arrivals", "rows")
            self.assertEqual((point["n"], point["error_m"]["radial"]["max_abs"]), (30, 40))

    def test_an_estimate_keeps_its_wild_position_as_an_error(self):
        truth = self.file("truth.tum", WRITERS["tum"](CLEAN))
        result = self.result("compare", truth, self.write("tum", spoiled(DRIVING, FAULTS["5 m off"])), "--match", "nearest", "--align", "none")
        self.assertAlmostEqual(result["ape_m"]["max"], 5, places=4)

    def test_convert_says_what_it_left_out(self):
        log = self.write("nmea", spoiled(FIRST, FAULTS["at 0,0"]))
        for ending in ("csv", "navg", "nmea", "gpx", "kml", "geojson", "tum"):
            self.assertRegex(self.run_program("navgauge", "convert", log, f"out.{ending}").stderr, "wild position")
            self.assert_like_the_drive(f"out.{ending}")

    def report_within_a_gigabyte(self, ending):
        """Several wild records together are kept, and so reach the plots."""
        drive = [FAULTS["2099"](*FAULTS["at 0,0"](*fix)) if i >= len(CLEAN) - 200 else fix for i, fix in enumerate(CLEAN)]
        for log in (self.file("one.nmea", WRITERS["nmea"](spoiled(LAST, FAULTS["2099"]))), self.file("many.tum", WRITERS["tum"](drive))):
            for command in (["info"], ["analyze", "--path", PATH, "--runs", "all"], ["point", "--target", "0,0"]):
                subprocess.run([BIN / "navgauge", *command, log, "--report", self.folder / f"r.{ending}"], capture_output=True, check=True, timeout=120)
                self.assertLess((self.folder / f"r.{ending}").stat().st_size, 2e6)
        self.assertLess(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024, 1e9)

    def test_reports_stay_small(self):
        for ending in ("html", "xlsx", "txt"):
            self.report_within_a_gigabyte(ending)

    @needs_pdf
    def test_a_pdf_stays_small(self):
        self.report_within_a_gigabyte("pdf")


if __name__ == "__main__":
    main()
