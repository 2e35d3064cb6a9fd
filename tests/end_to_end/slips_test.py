"""The slips of a first day: none may pass without a word, and the word says what to do."""

import contextlib
import sqlite3

from campaign_harness import CampaignCase
from harness import ROOT, main
from log_writers import HEIGHT_M, START_S, WRITERS

TRIALS = "1,12.01,-3\n2,12.03,-3\n3,12.02,-3\n"


class Slips(CampaignCase):
    def warnings(self, *arguments):
        return " ".join(self.result(*arguments)["warnings"])

    def point(self, table):
        return self.result("point", self.file("arrivals.csv", table), "--target", "12,-3")

    def simulated(self, name="a.nmea"):
        self.run_program("navgauge", "simulate", "--out", name, "--path", "circle:0,0,5")
        return name

    def change_recording(self, sql):
        self.file("day.navg", (ROOT / "tests/fixtures/v1/day.navg").read_bytes())
        with contextlib.closing(sqlite3.connect(self.folder / "day.navg")) as database, database:
            database.execute(sql)

    def test_rows_that_are_no_arrivals_do_not_count(self):
        for table in ("No.,x,y\n" + TRIALS + "Mean,12.02,-3\nMax,12.03,-3\nMin,12.01,-3\n", "No.,x,y\n" + TRIALS + "Target,12,-3\n",
                      "trial,x,y,set_aside\n" + TRIALS.replace("\n", ",no\n") + "4,12.6,-3,pushed\n"):
            with self.subTest(table):
                point = self.point(table)
                self.assertEqual(point["n"], 3)
                self.assertAlmostEqual(point["position_accuracy_m"], 0.02)
                self.assertRegex(" ".join(point["warnings"]), "[Ll]ine 5")
        self.assertEqual(self.point("driver,x,y\nAda,12,-3\nMax,12,-3.1\n")["n"], 2)

    def test_arrivals_in_one_minute_all_count(self):
        point = self.point("time,x,y\n10:01,12.01,-3\n10:01,12.33,-3\n10:02,12.02,-3\n10:03,12.02,-3\n")
        self.assertEqual(point["n"], 4)
        self.assertAlmostEqual(point["error_m"]["radial"]["max_abs"], 0.33)

    def test_a_short_table_or_a_pos_file_that_was_cut_in_its_last_row(self):
        table = "x,y\n" + "12.01,-3.02\n" * 29
        self.assertRegex(" ".join(self.point(table[:-3])["warnings"]), "line 30.*cut off")
        self.assertNotRegex(" ".join(self.point(table[:-1])["warnings"]), "cut off")
        whole = WRITERS["pos"]([(START_S + i, i, 0, HEIGHT_M) for i in range(20)]).rstrip()
        self.assertNotRegex(self.warnings("info", self.file("a.pos", whole)), "damaged")
        self.assertRegex(self.warnings("info", self.file("a.pos", whole.rsplit(b" ", 8)[0])), "incomplete or damaged: 1 row")

    def test_a_value_in_the_wrong_unit(self):
        log = self.simulated()
        self.assertIn("lever arm is 25.0 m long", self.warnings("analyze", log, "--lever-arm", "25,0"))
        self.assertIn("cuts the track's bends", self.warnings("analyze", log, "--smooth", "500"))
        self.assertNotRegex(self.warnings("analyze", log, "--smooth", "6", "--lever-arm", "0.25,0"), "bends|m long")
        self.refuses("navgauge", "template", "general", "new", "--width", "620", "--length", "1", "--speed", "1", saying="0.01 to 20")

    def test_a_trial_far_above_the_rated_speed_passes_no_limit(self):
        settings = "distance_m = 12\nlimits.speed_efficiency = 0.1"
        self.assertEqual(self.one("escape", "success,time_s " + "yes,22 " * 20, settings)["verdict"], "pass")
        result = self.evaluate(self.campaign("escape", "success,time_s " + "yes,22 " * 19 + "yes,2.2", settings, ""), status=1)
        self.assertEqual(result["tests"]["it"]["verdict"], "inconclusive")
        self.assertRegex(" ".join(result["warnings"]), r":21: .*rated speed")

    def test_a_decimal_comma_in_a_limit(self):
        self.refuses("navgauge", "evaluate", self.campaign("path-deviation", "deviation_m 0.1", 'limits.max_deviation_m = "0,02"', ""),
                     saying="decimals or a range")

    def test_a_log_given_twice(self):
        log = self.simulated()
        self.assertIn("count twice", self.warnings("analyze", log, self.file("copy.nmea", (self.folder / log).read_bytes())))

    def test_a_recorded_plan_of_another_site(self):
        self.change_recording("UPDATE runs SET origin_lat_deg = 47")
        track = self.result("analyze", "day.navg")
        self.assertIsNone(track["path"])
        self.assertIn("of another site", " ".join(track["warnings"]))

    def test_a_point_that_was_taken_on_the_move(self):
        for spread_m, is_doubted in ((0.02, False), (1.21, True)):
            self.change_recording(f"UPDATE points SET spread_m = {spread_m}")
            self.assertEqual(f"spread by {spread_m} m" in self.warnings("point", "day.navg", "--target", "0,0", "--radius", "50"), is_doubted)

    def test_a_mistyped_or_misplaced_word(self):
        log = self.simulated()
        for arguments, saying in ((("analyse", log), 'did you mean "analyze"'), (("analyze", log, "--paht", "x"), 'did you mean "--path"'),
                                  (("--lang", "zh", "info", log), "after the command"), (("analyze", log, "circle:0,0,5"), "put --path before it")):
            self.refuses("navgauge", *arguments, saying=saying)
        self.refuses("navgauge-rover", "--receiver", "bogus://x", "--check", saying="no such kind of stream")
        self.refuses("navgauge-rover", "--receiver", "/dev/ttyX?baud=960", "--check", saying="baud rate")


if __name__ == "__main__":
    main()
