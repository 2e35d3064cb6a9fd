"""navgauge-rover, with its recordings read by Python's own SQLite."""

import contextlib
import resource
import signal
import sqlite3

from harness import SHARED, Case, gga, main, needs_shared, rtcm_frame, wait_until


class Rover(Case):
    def query(self, sql, name="run.navg"):
        with contextlib.closing(sqlite3.connect(f"file:{self.folder / name}?mode=ro", uri=True)) as database:
            return database.execute(sql).fetchall()

    def raw(self, source, name="run.navg"):
        return b"".join(row[0] for row in self.query(f"SELECT bytes FROM raw WHERE source = '{source}' ORDER BY id", name))

    def test_passes_corrections_records_and_closes_cleanly_on_each_signal(self):
        frame = rtcm_frame(b"corrections")
        said = gga(1) + b"\xb5\x62$\x00\xff" + gga(2, quality=5) + gga(3)
        for how in (signal.SIGTERM, signal.SIGINT):
            name = f"{how.name}.navg"
            receiver, radio = self.port(f"receiver{how}"), self.port(f"radio{how}")
            rover = self.start("navgauge-rover", "--receiver", receiver.path, "--corrections", radio.path, "--out", name)
            rover.wait_for("open at", times=2)
            radio.write(b"FRESET\r\n" + frame)
            self.assertEqual(receiver.read(len(frame)), frame)
            receiver.write(said)
            rover.wait_for("RTK float")
            self.assertEqual(rover.stop(how), 0)

            self.assertEqual([file.name for file in self.folder.glob(f"{name}*")], [name])
            self.assertEqual(self.query("SELECT quality FROM fixes", name), [("fixed",), ("float",), ("fixed",)])
            self.assertEqual(self.raw("receiver", name), said)
            self.assertEqual(self.raw("corrections", name), b"FRESET\r\n" + frame)
            self.assertEqual(self.query("PRAGMA application_id", name), [(int.from_bytes(b"NAVG", "big"),)])
            self.assertEqual(self.query("PRAGMA user_version", name), [(1,)])
            self.assertEqual(self.query("SELECT value FROM setup WHERE key = 'closed'", name), [("1",)])

    def test_never_overwrites_a_recording(self):
        earlier = self.file("run.navg", "a field day")
        self.refuses("navgauge-rover", "--receiver", "sim://", "--out", earlier, saying="never overwritten")
        self.assertEqual(earlier.read_text(), "a field day")

    def test_a_mistyped_url_leaves_no_recording_in_the_way(self):
        self.refuses("navgauge-rover", "--receiver", "sim://?sead=1", "--out", "run.navg", saying='no option "sead"')
        self.assertFalse((self.folder / "run.navg").exists())

    def test_what_was_committed_survives_a_kill(self):
        receiver = self.port("receiver")
        rover = self.start("navgauge-rover", "--receiver", receiver.path, "--out", "run.navg")
        rover.wait_for("open at")
        receiver.write(b"".join(gga(second) for second in range(11)))
        wait_until(lambda: self.query("SELECT count(*) FROM fixes")[0][0] >= 10, "the commit")
        rover.stop(signal.SIGKILL)
        self.assertEqual(self.query("PRAGMA integrity_check"), [("ok",)])
        self.assertGreaterEqual(self.query("SELECT count(*) FROM fixes")[0][0], 10)

    def test_a_full_disk_loses_nothing_once_there_is_room_again(self):
        receiver = self.port("receiver")
        rover = self.start("navgauge-rover", "--receiver", receiver.path, "--out", "run.navg")
        rover.wait_for("open at")
        resource.prlimit(rover.process.pid, resource.RLIMIT_FSIZE, (40_000, resource.RLIM_INFINITY))
        said = b"".join(gga(tenth / 10) for tenth in range(590))
        receiver.write(said)
        rover.wait_for("cannot record")
        resource.prlimit(rover.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
        rover.wait_for("recording again")
        self.assertEqual(rover.stop(), 0)
        self.assertEqual(self.query("SELECT count(*) FROM fixes"), [(590,)])
        self.assertEqual(self.raw("receiver"), said)

    def test_the_simulated_receiver_fixes_only_with_corrections(self):
        self.run_program("navgauge-rover", "--receiver", "sim://?speed=max", "--out", "alone.navg")
        self.assertEqual(self.query("SELECT DISTINCT quality FROM fixes", "alone.navg"), [("single",)])
        self.run_program("navgauge-rover", "--receiver", "sim://?speed=100", "--corrections", "sim://?speed=100",
                         "--out", "run.navg")
        self.assertEqual(self.query("SELECT quality FROM fixes ORDER BY id DESC LIMIT 1"), [("fixed",)])
        self.assertEqual(self.query("SELECT value FROM setup WHERE key = 'simulated'"), [("1",)])

    @needs_shared
    def test_a_base_that_moves_is_recorded(self):
        corrections = SHARED / "data/rtcm/base-changes.rtcm3"
        rover = self.start("navgauge-rover", "--receiver", self.folder / "absent",
                           "--corrections", f"file://{corrections}?speed=max", "--out", "run.navg")
        rover.wait_for("the replay has ended")
        self.assertEqual(rover.stop(), 0)
        self.assertGreaterEqual(self.query("SELECT count(*) FROM events WHERE kind = 'base_moved'")[0][0], 3)


if __name__ == "__main__":
    main()
