"""Dates after January 2038, when a 32-bit time_t ends: in the receiver, on files and on the board's clock."""

import os
import socket
import struct
import subprocess
import unittest
from datetime import datetime, timedelta, timezone

from field_harness import FieldCase, msm_frame, query, read_head
from harness import IS_SANITIZED, PATIENCE_S, main, sentence, wait_until
from receiver_models import ubx

LAST_SECOND = datetime.fromtimestamp(2**31 - 1, timezone.utc)
LATE = datetime(2045, 6, 7, 8, 9, 10, tzinfo=timezone.utc)


def nmea(time):
    place = "4145.6000000,N,12326.4000000,E"
    return (sentence(f"GNGGA,{time:%H%M%S}.00,{place},4,18,0.6,40.0,M,10.0,M,1.0,0001")
            + sentence(f"GNRMC,{time:%H%M%S}.00,A,{place},0.0,0.0,{time:%d%m%y},,,R"))


def nav_pvt(time):
    week_ms = (int(time.timestamp()) - 315_964_800 + 18) % 604_800 * 1000
    fields = struct.pack("<IH6BIi4B4i2I", week_ms, *time.timetuple()[:6], 7, 0, 0, 3, 0x83, 0, 18,
                         1_234_400_000, 417_600_000, 50_000, 40_000, 14, 20)
    return ubx(1, 7, fields.ljust(92, b"\0"))


def iso(time):
    return f"{time:%Y-%m-%dT%H:%M:%S}.000Z"


class LateDates(FieldCase):
    def record(self, encode, start, folder, **options):
        """Six epochs through a rover that is then stopped. Returns the names in its folder."""
        times = [start + timedelta(seconds=second) for second in range(6)]
        receiver = self.port(f"receiver{self.daemons}")
        rover, api = self.station("rover", "--receiver", receiver.path, "--dir", folder, **options)
        rover.wait_for("open at")
        api.call("POST", "run/start")
        receiver.write(b"".join(map(encode, times)))
        # The rover hands on an epoch when the next begins.
        wait_until(lambda: (api.status()["fix"] or {}).get("time") == iso(times[4]), api.status)
        run = api.call("POST", "run/stop")
        self.assertEqual((run["start"], run["end"]), (iso(times[0]), iso(times[4])))
        name = api.call("POST", "recording/stop")["name"]
        listed = {each["name"]: each for each in api.call("GET", "recordings")}
        self.assertEqual((listed[name]["first"], listed[name]["last"]), (iso(times[0]), iso(times[4])))
        for each in listed:
            self.assertEqual(api.fetch("GET", f"/api/recordings/{each}"), (200, (self.folder / folder / each).read_bytes()))
        self.assertEqual(rover.stop(), 0)
        self.assertEqual(query(self.folder / folder / name, "SELECT unix_us, dated FROM fixes"),
                         [(int(time.timestamp()) * 10**6, 1) for time in times[:5]])
        return sorted(listed)

    def test_the_receivers_time_reaches_the_recording_and_the_api(self):
        # Across the ends of a signed and of an unsigned 32-bit count. RMC's years end with 2079.
        for number, (encode, end) in enumerate(((nmea, LAST_SECOND), (nmea, LATE), (nav_pvt, LAST_SECOND),
                                                (nav_pvt, datetime.fromtimestamp(2**32 - 1, timezone.utc)))):
            with self.subTest(f"{encode.__name__} {end}"):
                self.assertEqual(self.record(encode, end - timedelta(seconds=2), f"day{number}"), ["recording-0001.navg"])

    def test_files_that_a_late_clock_has_dated(self):
        self.record(nmea, LATE, "day")
        self.file("in", msm_frame())
        self.file("base.toml", 'receiver = "file://in"\nout = "file://out"\nlisten = "off"')
        for name in ("day/recording-0001.navg", "day", "in", "base.toml", "."):
            os.utime(self.folder / name, (LATE.timestamp(),) * 2)
        self.run_program("navgauge-base", "--config", "base.toml")
        self.assertEqual((self.folder / "out").read_bytes(), msm_frame())
        self.refuses("navgauge-rover", "--receiver", "sim://", "--out", "day/recording-0001.navg", saying="never overwritten")
        self.assertEqual(self.record(nmea, LATE, "day"), ["recording-0001.navg", "recording-0002.navg"])

    @unittest.skipIf(IS_SANITIZED, "a sanitizer's library must be the first that is loaded")
    def test_a_board_whose_own_clock_is_late(self):
        late = os.environ | {"LD_PRELOAD": os.environ["NAVGAUGE_LATE_CLOCK"], "TZ": "UTC"}
        self.assertGreater(int(subprocess.check_output(["date", "+%s"], env=late)), LAST_SECOND.timestamp())
        self.assertEqual(self.record(nmea, LATE, "day", env=late), ["recording-0001.navg"])

        # Only the log and the position that goes to a caster bear the board's time of day.
        with socket.create_server(("127.0.0.1", 0)) as caster:
            caster.settimeout(PATIENCE_S)
            start = datetime.now(timezone.utc)
            base, _ = self.station("base", "--receiver", f"ntrip://127.0.0.1:{caster.getsockname()[1]}/A?position=41.76,123.44",
                                   "--out", "file://out", env=late)
            with caster.accept()[0] as client:
                client.settimeout(PATIENCE_S)
                read_head(client)
                client.sendall(b"ICY 200 OK\r\n\r\n" + msm_frame())
                gga = client.recv(200).decode()
                base.wait_for("forwarding RTCM 3")
        seconds = int((datetime.now(timezone.utc) - start).total_seconds()) + 2
        times_of_day = [f"{start + timedelta(seconds=second):%H%M%S}" for second in range(seconds)]
        self.assertIn(gga.split(",")[1][:6], times_of_day)
        self.assertIn(base.wait_for(r"(\d\d:\d\d:\d\d) .*forwarding RTCM 3").replace(":", ""), times_of_day)
        self.assertEqual(base.stop(), 0)
        self.assertEqual((self.folder / "out").read_bytes(), msm_frame())


if __name__ == "__main__":
    main()
