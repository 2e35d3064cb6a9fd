"""The rover's HTTP API, as the display and a script use it."""

import contextlib
import json
import os
import resource
import signal
import sqlite3

from field_harness import Api, FieldCase, epoch, msm_frame, query, read_head, station_frame
from harness import BIN, main, wait_until

PLAN = {"name": "ring", "path": "circle:0,0,5", "origin": {"lat_deg": 0.0, "lon_deg": 123.44, "height_m": 50.0}, "runs": 30}


class RoverApi(FieldCase):
    def setUp(self):
        super().setUp()
        self.receiver, self.radio = self.port("receiver"), self.port("radio")
        self.first = self.folder / "day/recording-0001.navg"
        self.second = 0
        self.launch()

    def launch(self, *arguments, **options):
        self.rover, self.api = self.station("rover", "--receiver", self.receiver.path, "--corrections", self.radio.path,
                                            "--dir", "day", *arguments, **options)
        self.rover.wait_for("open at", times=2)

    def drive(self, seconds, **options):
        """The rover hands on an epoch when the next begins, so the last one stays behind."""
        self.receiver.write(b"".join(epoch(self.second + i, **options) for i in range(seconds)))
        self.second += seconds
        last = f"T00:{(self.second - 2) // 60:02}:{(self.second - 2) % 60:02}.000Z"
        wait_until(lambda: (self.api.status()["fix"] or {}).get("time", "").endswith(last), "the fixes")

    def download(self, name):
        status, content = self.api.fetch("GET", f"/api/recordings/{name}")
        self.assertEqual(status, 200, content)
        return self.file("copy.navg", content)

    def test_a_field_day(self):
        call = self.api.call
        self.radio.write(station_frame(6378137, 0, 0))
        self.drive(3)
        self.assertIsNone(self.api.status()["recording"])
        self.assertEqual(call("PUT", "plan", PLAN), call("GET", "plan"))
        name = "草地 '); DROP TABLE runs; --"
        self.assertEqual(call("POST", "run/start", {"name": name})["number"], 1)
        call("POST", "run/start", status=409)
        self.drive(10)
        call("POST", "mark", {"kind": "Collision", "note": "post"})
        call("POST", "run/stop")
        call("DELETE", "plan")
        call("POST", "run/start")
        call("POST", "run/stop")
        call("PATCH", "runs/2", {"discarded": True, "note": "false start"})
        call("POST", "point/start", {"name": "dock", "duration_s": 4})
        self.drive(2)
        self.drive(3, quality=5, minutes=27)
        self.assertEqual(self.api.status()["recording"]["point"]["elapsed_s"], 2)
        self.drive(5, minutes=26.40006)
        [point] = call("GET", "points")
        self.assertEqual(point["count"], 6)
        self.assertAlmostEqual(point["lon_deg"], 123.4400005, 10)
        self.assertAlmostEqual(point["spread_m"], 0.05566, 5)
        self.assertEqual(self.api.status()["recording"]["runs"], 1)
        call("POST", "recording/stop")

        [listed] = call("GET", "recordings")
        self.assertEqual((listed["name"], listed["fixes"]), (self.first.name, 20))
        copy = self.download(self.first.name)
        self.assertEqual(query(copy, "SELECT name, start_unix_us, end_unix_us, plan_path, discarded FROM runs"),
                         [(name, 2e6, 11e6, "circle:0,0,5", 0), ("run 2", None, None, None, 1)])
        self.assertEqual(query(copy, "SELECT unix_us, kind, note, run FROM marks"), [(11e6, "collision", "post", 1)])
        self.assertEqual(query(copy, "SELECT name, count, height_m, quality FROM points"), [("dock", 6, 50, "fixed")])

        if (BIN / "navgauge").exists():  # a board's build has no analyzer
            # Half a millionth of a degree is 5.566 cm on the equator.
            arrival = self.result("point", copy, "--origin", "0,123.44,50", "--target", "0,0")
            self.assertEqual((arrival["arrivals_from"], arrival["n"]), ("points", 1))
            self.assertAlmostEqual(arrival["position_accuracy_m"], 0.05566, 5)
            self.assertEqual(self.result("analyze", copy)["overall"]["samples"], 10)
        self.assertEqual(query(copy, "SELECT value FROM setup WHERE key = 'base_position'"), [("0.000000000,0.000000000,0.0000",)])
        self.assertEqual(call("POST", "recording/start")["name"], "recording-0002.navg")

    def test_a_point_starts_again_when_the_base_moves(self):
        self.api.call("POST", "point/start")
        self.drive(5)
        self.radio.write(station_frame(6378137, 0, 0) + station_frame(6378138, 0, 0))
        self.api.wait_for_finding("base_moved")
        self.assertEqual(self.api.status()["recording"]["point"]["count"], 0)

    def test_the_stream_has_every_fix_and_the_status_never_shows_a_stale_one(self):
        viewer = self.connect(self.api.port)
        viewer.sendall(b"GET /api/stream HTTP/1.1\r\n\r\n")
        self.assertIn("text/event-stream", read_head(viewer))
        self.drive(4)
        lines, seconds = self.enterContext(viewer.makefile()), []
        for line in lines:
            data = json.loads(next(lines).removeprefix("data: "))
            next(lines)
            if line == "event: fix\n":
                seconds.append(data["time"][17:19])
            elif len(seconds) == 4:
                break
        self.assertEqual(seconds, ["00", "01", "02", "03"])
        self.assertIsNone(data["fix"])
        self.assertEqual(data["diagnosis"][0]["key"], "no_bytes")

    def test_a_download_has_all_that_was_done_before_it(self):
        for count in (1, 2, 3):
            self.api.call("POST", "run/start")
            self.api.call("POST", "run/stop")
            self.assertEqual(query(self.download(self.first.name), "SELECT count(*) FROM runs"), [(count,)])

    def test_a_download_in_mid_recording_or_after_a_crash_is_one_whole_file(self):
        self.api.call("POST", "run/start")
        self.drive(3000)
        wait_until(lambda: query(self.first, "SELECT count(*) FROM fixes")[0][0] >= 2999, "the commit")
        copy = self.download(self.first.name)
        self.assertEqual(query(copy, "PRAGMA integrity_check") + query(copy, "PRAGMA journal_mode"), [("ok",), ("delete",)])
        self.assertGreaterEqual(query(copy, "SELECT count(*) FROM fixes")[0][0], 2999)
        self.rover.stop(signal.SIGKILL)
        self.launch("--record")
        self.rover.wait_for("a single file again")
        self.assertEqual(sorted(file.name for file in self.first.parent.iterdir() if "0002" not in file.name), [self.first.name])
        self.assertEqual(query(self.first, "SELECT start_unix_us, end_unix_us FROM runs"), [(0, None)])
        self.assertEqual(self.api.status()["recording"]["name"], "recording-0002.navg")

    def passes_corrections(self):
        self.radio.write(msm_frame())
        self.assertEqual(self.receiver.read(len(msm_frame())), msm_frame())

    def test_a_stalled_disk_raises_an_alarm_and_holds_nothing_up(self):
        self.api.call("POST", "recording/start")
        with contextlib.closing(sqlite3.connect(self.first, timeout=30)) as blocker:
            blocker.execute("BEGIN IMMEDIATE")
            self.drive(5)
            self.assertIn("wait in memory", self.api.wait_for_finding("disk_failed", self.passes_corrections))
        self.rover.wait_for("recording again")
        self.assertEqual(self.rover.stop(), 0)
        self.assertEqual(query(self.first, "SELECT count(*) FROM fixes"), [(5,)])

    def test_a_full_disk_refuses_to_stop_rather_than_lose_the_end(self):
        def limit(size):
            resource.prlimit(self.rover.process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
        limit(20_000)
        self.api.call("POST", "run/start", status=507)
        self.assertEqual(list(self.first.parent.iterdir()), [])
        limit(60_000)
        self.api.call("POST", "run/start")
        self.drive(1000)
        self.api.wait_for_finding("disk_failed", self.passes_corrections)
        self.api.call("POST", "recording/stop", status=507)
        limit(resource.RLIM_INFINITY)
        self.api.call("POST", "recording/stop")
        self.assertGreaterEqual(query(self.first, "SELECT count(*) FROM fixes")[0][0], 999)

    def test_what_the_disk_refuses_at_the_end_is_rescued_with_its_set_up(self):
        self.rover.stop()
        self.launch("--record", "--lever-arm", "0.25,0", env=os.environ | {"TMPDIR": str(self.folder)})
        self.drive(5)
        wait_until(lambda: query(self.first, "SELECT count(*) FROM fixes")[0][0] >= 4, "the commit")
        with contextlib.closing(sqlite3.connect(self.first, timeout=30)) as blocker:
            blocker.execute("BEGIN IMMEDIATE")
            self.drive(5)
            self.assertEqual(self.rover.stop(), 2)
        rescued = self.rover.wait_for(r"The end is in (\S+)")
        times = [row[0] for part in (self.first, rescued) for row in query(part, "SELECT unix_us / 1000000 FROM fixes")]
        self.assertEqual(times, list(range(10)))
        self.assertEqual(query(rescued, "SELECT value FROM setup WHERE key = 'lever_arm_m'"), [("0.25,0",)])

    def test_a_run_can_be_fetched_with_its_plan_and_its_fixes(self):
        call = self.api.call
        call("PUT", "plan", PLAN)
        call("POST", "recording/start")
        self.drive(4)
        call("POST", "run/start")
        for _ in range(21):
            self.drive(100)
        call("POST", "run/stop")
        self.drive(3)
        call("DELETE", "plan")
        run = call("GET", "runs/1")
        self.assertEqual((run["path"], run["origin"]), (PLAN["path"], PLAN["origin"]))
        wait_until(lambda: len(call("GET", "runs/1/fixes/2000")["fixes"]) == 100, "the disk")
        first, rest = call("GET", "runs/1/fixes"), call("GET", "runs/1/fixes/2000")
        self.assertEqual((first["total"], len(first["fixes"])), (2100, 2000))
        self.assertEqual([first["fixes"][0]["time"], rest["fixes"][-1]["time"]], [run["start"], run["end"]])
        self.assertEqual(call("GET", "runs/1/fixes/9999")["fixes"], [])
        for path, status in (("runs/2", 409), ("runs/1/fixes/-1", 404), ("runs/1/other", 404), ("runs/", 404)):
            call("GET", path, status=status)
        before = self.api.status()["recording"]["revision"]
        call("PATCH", "runs/1", {"discarded": True})
        self.assertNotEqual(self.api.status()["recording"]["revision"], before)

    def test_a_chinese_client_is_answered_in_chinese_and_nobody_else(self):
        chinese = Api(self.rover, **{"Accept-Language": "zh-CN,zh;q=0.9,en;q=0.8"})
        self.assertEqual(chinese.call("POST", "run/stop", status=409)["error"], "没有打开的记录。")
        self.file("day/taken.navg", "")
        chinese.call("POST", "recording/start", {"name": "taken"}, status=409)
        chinese.call("POST", "recording/start")
        self.receiver.unplug()
        wait_until(lambda: "没有此串口" in chinese.findings().get("no_bytes", ""), chinese.findings)
        for language, saying in (("zh", "接收机没有任何数据"), ("fr", "Nothing comes from the receiver")):
            stream = self.connect(self.api.port)
            stream.sendall(f"GET /api/stream HTTP/1.1\r\nAccept-Language: {language}\r\n\r\n".encode())
            read_head(stream)
            with stream.makefile(encoding="utf-8") as lines:
                self.assertIn(saying, lines.readline() + lines.readline())
        self.rover.wait_for(r"\[no_bytes\]")
        chinese.call("POST", "recording/stop")
        self.assertTrue(self.rover.log().isascii(), self.rover.log())
        self.assertTrue(str(query(self.first, "SELECT detail FROM events")).isascii())

    def test_a_deleted_recording_raises_an_alarm(self):
        self.api.call("POST", "recording/start")
        self.first.unlink()
        self.api.wait_for_finding("recording_gone")

    def test_no_path_leads_out_of_the_folder(self):
        outside = self.file("outside.navg", "private")
        (self.folder / "day/link.navg").symlink_to(outside)
        self.file("day/notes.txt", "private")
        for name in ("../outside.navg", "..%2Foutside.navg", str(outside), "link.navg", "notes.txt", "notes.txt%00.navg", ""):
            self.api.call("GET", f"recordings/{name}", status=404)
        self.assertEqual(self.api.call("GET", "recordings"), [])
        self.api.call("POST", "recording/start", {"name": "../new"}, status=400)
        self.api.call("POST", "recording/start", {"name": "link"}, status=409)

    def test_bad_requests_are_refused_in_words(self):
        for method, path, body, status, saying in (
            ("POST", "run/start", {"nmae": "a"}, 400, 'no key "nmae".*"name"'), ("POST", "run/start", "{", 400, "not JSON"),
            ("POST", "run/start", "[" * 100_000, 400, "too deeply"), ("POST", "run/start", {"name": 5}, 400, "must be text"),
            ("POST", "point/start", {"duration_s": 0}, 400, "from 0.1"), ("POST", "run/stop", None, 409, "No recording"),
            ("PUT", "plan", PLAN | {"path": "circle:0,0"}, 400, "path"), ("PUT", "plan", {"path": "circle:0,0,5"}, 400, "origin"),
            ("POST", "mark", "x" * 300_000, 413, "256 KiB"), ("GET", "x" * 9000, None, 431, "8 KiB"),
            ("GET", "run/start", None, 405, "POST"), ("GET", "nothing", None, 404, "no such path"),
        ):
            self.assertRegex(self.api.call(method, path, body, status)["error"], saying)
        for _ in range(100):
            self.connect(self.api.port)
        self.assertIsNone(self.api.status()["recording"])
        self.assertLess(len(os.listdir(f"/proc/{self.rover.process.pid}/fd")), 50)

    def test_web_pages_and_strangers_are_kept_out(self):
        self.assertEqual(self.api.fetch("POST", "/api/run/start", Origin="http://page.invalid")[0], 403)
        self.assertEqual(self.api.fetch("GET", "/api/status", Host="page.invalid:8470")[0], 403)
        self.refuses("navgauge-rover", "--receiver", "sim://", "--listen", "0.0.0.0:0", saying="needs a token")
        self.refuses("navgauge-rover", "--receiver", "sim://", "--listen", self.api.port, "--out", "x.navg", saying="cannot listen")
        self.assertFalse((self.folder / "x.navg").exists())
        guarded, api = self.station("rover", "--receiver", "sim://", "--token-file", self.file("token", "sesame\n"))
        api.call("GET", "status", status=401)
        Api(guarded, Authorization="Bearer sesamo").call("GET", "status", status=401)
        self.assertEqual(Api(guarded, Authorization="Bearer sesame").status()["program"], "navgauge-rover")

    def test_two_rovers_need_no_flags_to_share_a_computer(self):
        rovers = [self.start("navgauge-rover", "--receiver", "sim://", "--out", f"{name}.navg") for name in "ab"]
        self.assertEqual([Api(rover).status()["recording"]["name"] for rover in rovers], ["a.navg", "b.navg"])


if __name__ == "__main__":
    main()
