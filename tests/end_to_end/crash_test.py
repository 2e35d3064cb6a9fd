"""Kills the rover at random moments. NAVGAUGE_KILLS sets how often; the benchmark does it 200 times."""

import concurrent.futures
import contextlib
import os
import random
import signal
import sqlite3
import time

from field_harness import FieldCase, epoch
from harness import BIN, Daemon, main

RATE_HZ = 20


class Crash(FieldCase):
    def lost_s(self, number):
        """How much of what the receiver sent is not in the file, or nothing if there is no file yet."""
        chance = random.Random(number)
        receiver, path = self.port(f"receiver{number}"), self.folder / f"{number}.navg"
        rover = Daemon([BIN / "navgauge-rover", "--receiver", receiver.path, "--out", path], self.folder / f"{number}.log")
        self.addCleanup(rover.stop, signal.SIGKILL)
        sent = 0
        if number % 4 == 0:
            time.sleep(chance.uniform(0, 0.03))  # while it starts and makes the file
        else:
            rover.wait_for("open at")
            for sent in range(1, chance.randrange(45, 100)):
                receiver.write(epoch(sent / RATE_HZ))
                time.sleep(1 / RATE_HZ)
        rover.stop(signal.SIGKILL)
        if not sent and not path.exists():
            return None
        with contextlib.closing(sqlite3.connect(path)) as database:
            self.assertEqual(database.execute("PRAGMA integrity_check").fetchall(), [("ok",)])
            times = [row[0] for row in database.execute("SELECT unix_us FROM fixes ORDER BY id")]
        self.assertEqual(times, [(i + 1) * 1_000_000 // RATE_HZ for i in range(len(times))])
        return (sent - len(times)) / RATE_HZ

    def test_every_file_opens_and_lacks_at_most_two_seconds(self):
        kills = int(os.environ.get("NAVGAUGE_KILLS", 6))
        with concurrent.futures.ThreadPoolExecutor(6) as pool:
            losses = [lost for lost in pool.map(self.lost_s, range(kills)) if lost is not None]
        print(f"{kills} kills, {len(losses)} files, all intact; the worst loss was {max(losses):.2f} s")
        self.assertLessEqual(max(losses), 2)


if __name__ == "__main__":
    main()
