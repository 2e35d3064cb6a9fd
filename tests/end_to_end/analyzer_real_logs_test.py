"""Real receivers' logs. The expected counts were measured with other software."""

import subprocess

from harness import SHARED, Case, main, needs_pdf, needs_shared

DATA = SHARED / "data"
CAR = DATA / "nmea/car-rtk-1hz.nmea"
ROAD = ("--origin", "37.426393667,-122.0936525,-25.6", "--path", "line:1530,-175,1756,-174", "--time", "767.5:788.5", "--runs", "all")


@needs_shared
class RealLogs(Case):
    def test_counts_and_first_fixes(self):
        for name, quality, time, latitude in (
            ("nmea/car-rtk-1hz.nmea", {"fixed": 967, "float": 632, "dgps": 54}, "2020-02-07T02:14:17.000Z", 37.426393667),
            ("nmea/trimble-rtk.log", {"fixed": 18, "dgps": 104}, "2020-03-18T13:28:19.600Z", 41.574965910),
            ("nmea/android-prefixed.nmea", {"single": 48}, "2023-11-07T23:42:57.000Z", 37.426506617),
            ("nmea/south-no-fix-start.log", {"single": 68}, "2007-04-08T09:53:04.802Z", -27.210866667),
            ("nmea/midnight.nmea", {"single": 3494, "dgps": 975}, "2005-09-25T23:52:34.000Z", 39.432836667),
            ("nmea/hdt.log", {"single": 21}, "2018-09-07T19:40:50.000Z", 42.363729555),
            ("pos/city-5hz.pos", {"fixed": 1799, "float": 3596}, "2023-07-11T06:04:12.000Z", 35.165360868),
            ("pos/walk-rtk-4hz.pos", {"fixed": 349, "float": 187}, "2025-08-28T17:30:21.749Z", 40.0966916),
            *((form, {"fixed": 115}, "2005-04-01T23:59:47.000Z", 35.160875019) for form in (DATA / "pos/forms").iterdir()),
        ):
            with self.subTest(name):
                result = self.result("info", DATA / name)
                self.assertEqual({key: count for key, count in result["quality"].items() if count}, quality)
                self.assertEqual(result["first"]["time"], time)
                self.assertAlmostEqual(result["first"]["lat_deg"], latitude, delta=2e-9)

    def test_a_drive_agrees_with_the_receivers_own_velocities(self):
        overall = self.result("analyze", DATA / "pos/drive-rtk-4hz.pos", "--min-quality", "float", "--runs", "all")["overall"]
        self.assertAlmostEqual(overall["length_m"] / 4050.82, 1, delta=0.005)
        self.assertAlmostEqual(overall["speed_mps"]["max"] / 16.3412, 1, delta=0.005)

    def test_a_static_receiver_drives_nowhere(self):
        self.assertEqual(self.result("analyze", DATA / "pos/static.pos")["overall"]["length_m"], 0)

    def record_the_car(self):
        self.run_program("navgauge-rover", "--receiver", f"file://{CAR}?speed=max", "--out", "car.navg")

    def test_a_replay_through_the_rover_gives_the_logs_own_figures(self):
        self.record_the_car()
        self.assertEqual(self.result("info", "car.navg")["damaged"], 13)
        for flags in ((), ROAD):
            recording, log = (self.result("analyze", source, *flags) for source in ("car.navg", CAR))
            for key in ("overall", "origin", "smoothing_m", "warnings"):
                self.assertEqual(recording[key], log[key])
        self.assertAlmostEqual(recording["overall"]["deviation_m"]["max_abs"], 0.401999, delta=1e-4)

    @needs_pdf
    def test_and_prints_the_same_figures(self):
        self.record_the_car()
        texts = []
        for source in ("car.navg", CAR):
            self.run_program("navgauge", "analyze", source, *ROAD, "--report", "car.pdf")
            text = subprocess.check_output(["pdftotext", "-layout", self.folder / "car.pdf", "-"], text=True)
            texts.append([line.split() for line in text.split("Inputs and settings")[0].splitlines() if line.strip() and "recorded from" not in line])
        self.assertEqual(*texts)
        self.assertIn("kept within 0.402 m", text)


if __name__ == "__main__":
    main()
