"""Every output appears whole or not at all and never replaces an input; failed writes are reported."""

import os
import resource
import shutil
import stat
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from bag_writers import mcap
from harness import BIN, ROOT, Case, main, needs_pdf, wait_until
from log_writers import HEIGHT_M, START_S, pose_messages

ANALYZE = ("analyze", "log.nmea", "--path", "circle:0,0,5")
ROOM = b"P5 80 60 255\n" + bytes(0 if x in (0, 79) or y in (0, 59) or (x < 20 and y < 15) else 254 for y in range(60) for x in range(80))
MAP = "image: {}\nresolution: 0.05\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n"
LOCALIZE = ("indoor", "localize", "scans.clf", "--map", "room.yaml", "--particles", "100", "--initial", "2,1,0")
WRITING = [
    *((*ANALYZE, "--report", f"out.{ending}") for ending in ("html", "xlsx", "json", "txt")),
    (*ANALYZE, "--fixes", "out.csv"),
    ("info", "log.nmea", "--report", "out.html"),
    ("point", ROOT / "tests/cases/arrivals.csv", "--target", "5,0", "--report", "out.html"),
    ("compare", "log.nmea", "log.nmea", "--report", "out.html"),
    *(("convert", "log.nmea", "--overwrite", f"out.{ending}") for ending in ("csv", "navg", "nmea", "gpx", "kml", "geojson", "tum")),
    ("evaluate", "campaign", "--report", "out.html"),
    ("evaluate", "campaign", "--junit", "out.xml"),
    ("indoor", "map", "scans.clf", "--out", "out.yaml"),
    (*LOCALIZE, "--out", "out.tum"),
    ("indoor", "localizability", "room.yaml", "--places", "places.csv"),
]
CREATING = [
    ("simulate", "--out", "new.nmea", "--truth", "new.csv"),
    ("simulate", "--out", "new.navg"),
    ("indoor", "simulate", "room.yaml", "--length", "2", "--out", "new.clf"),
    ("template", "general", "new", "--example", "--sheet", "html"),
]


class OutputFiles(Case):
    def setUp(self):
        super().setUp()
        self.run_program("navgauge", "simulate", "--out", "log.nmea")
        shutil.copytree(ROOT / "tests/cases/campaign", self.folder / "campaign")
        self.file("room.pgm", ROOM)
        self.file("room.yaml", MAP.format("room.pgm"))
        self.run_program("navgauge", "indoor", "simulate", "room.yaml", "--path", "line:2,1,3,1", "--out", "scans.clf")

    def contents(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def attempt(self, *arguments, most_bytes=resource.RLIM_INFINITY, stdout=subprocess.DEVNULL, **options):
        options.setdefault("preexec_fn", lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes)))
        return subprocess.run([BIN / "navgauge", *arguments], cwd=self.folder, stdout=stdout, stderr=subprocess.PIPE, text=True, check=False, **options)

    def assert_refused(self, *arguments, saying, **options):
        before = self.contents()
        done = self.attempt(*arguments, **options)
        self.assertEqual(done.returncode, 2, done.stderr)
        self.assertRegex(done.stderr, saying)
        after = self.contents()
        self.assertEqual([path.name for path in {*before, *after} if before.get(path) != after.get(path)], [])

    def test_a_full_disk_leaves_the_earlier_file(self):
        for command in WRITING:
            with self.subTest(command):
                (self.folder / command[-1]).unlink(missing_ok=True)
                self.run_program("navgauge", *command, status=int(command[0] == "evaluate"))
                self.assert_refused(*command, most_bytes=100, saying="File too large|free space")

    def test_a_slip_in_a_name_replaces_no_other_file(self):
        for command in WRITING:
            if command[-2] in ("--fixes", "--junit", "--places") or command[-1] == "out.tum" and "localize" in command:
                with self.subTest(command):
                    self.file(command[-1], "t,x,y\n0,1,2\n")
                    self.assert_refused(*command, saying="not an earlier result")

    @needs_pdf
    def test_a_full_disk_leaves_no_pdf(self):
        self.assert_refused(*ANALYZE, "--report", "out.pdf", most_bytes=10_000, saying="out.pdf: cannot write it: File too large")

    def test_a_disk_that_fills_midway_leaves_nothing(self):
        for command in (*CREATING, ("convert", "log.nmea", "new.navg")):
            with self.subTest(command):
                self.assert_refused(*command, most_bytes=10_000 if "new.clf" in command else 60_000, saying="cannot write it")

    def test_a_workbook_is_never_written_with_a_sheet_cut_short(self):
        """Its sheets pass through temporary files, which are larger than the workbook."""
        outcomes = set()
        for most_bytes in range(12_000, 400_000, 20_000):
            done = self.attempt("evaluate", "campaign", "--report", f"{most_bytes}.xlsx", most_bytes=most_bytes)
            outcomes.add(written := (self.folder / f"{most_bytes}.xlsx").exists())
            self.assertEqual(done.returncode == 2, not written, done.stderr)
            if written:
                with zipfile.ZipFile(self.folder / f"{most_bytes}.xlsx") as book:
                    for name in book.namelist():
                        ElementTree.fromstring(book.read(name))
        self.assertEqual(outcomes, {False, True})

    def test_a_kill_leaves_nothing(self):
        try:
            os.close(os.open(self.folder, os.O_TMPFILE | os.O_WRONLY))
        except OSError:
            self.skipTest("this file system has no files without a name")
        before = self.contents()
        with subprocess.Popen([BIN / "navgauge", "simulate", "--laps", "5000", "--out", "long.nmea"], cwd=self.folder) as process:
            def is_writing():
                try:
                    return any(str(self.folder) in os.readlink(link) for link in Path(f"/proc/{process.pid}/fd").iterdir())
                except FileNotFoundError:
                    return False
            wait_until(is_writing, "the output to be opened")
            process.kill()
        self.assertEqual(self.contents().keys(), before.keys())

    def test_standard_output_that_is_full_closed_or_unread_is_reported(self):
        reader, unread = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, unread)
        full = self.enterContext(open("/dev/full", "wb"))
        for command in (*WRITING[4:9], *WRITING[-4:], *CREATING, (*ANALYZE, "--json"), ("--version",), ("--help",), ("analyze", "--help")):
            for cause, options in (("No space left", {"stdout": full}), ("Broken pipe", {"stdout": unread}), ("Bad file", {"preexec_fn": lambda: os.close(1)})):
                with self.subTest(command, cause=cause):
                    done = self.attempt(*command, **options)
                    self.assertEqual(done.returncode, 2)
                    self.assertRegex(done.stderr, f"standard output: {cause}")
                for made in self.folder.glob("new*"):
                    shutil.rmtree(made) if made.is_dir() else made.unlink()

    def test_no_link_to_an_input_is_written_to(self):
        for command in WRITING:
            inputs = [name for name in ("log.nmea", "scans.clf", "room.yaml") if name in command]
            inputs += ["room.pgm"] * ("room.yaml" in command) + ["campaign/campaign.toml", "campaign/pose.csv"] * ("campaign" in command)
            for name in inputs:
                for link in (os.link, os.symlink):
                    with self.subTest(command, input=name):
                        (self.folder / command[-1]).unlink(missing_ok=True)
                        link(self.folder / name, self.folder / command[-1])
                        self.assert_refused(*command, saying="is also an input")

    def test_no_input_that_is_named_indirectly_is_replaced(self):
        self.file("plan.txt", "x,y\n0,0\n5,0\n")
        self.file("saved.toml", 'navgauge_analysis = 1\nlogs = ["log.nmea"]\npath = "plan.txt"\n')
        self.file("image.txt", ROOM)
        self.file("odd.yaml", MAP.format("image.txt"))
        (self.folder / "bag").mkdir()
        self.file("bag/bag_0.mcap", mcap(pose_messages([(START_S + i, i / 2, 1, HEIGHT_M) for i in range(9)], True)))
        (self.folder / "part.txt").symlink_to("bag/bag_0.mcap")
        (self.folder / "saved.csv").symlink_to("saved.toml")
        for command in (("analyze", "saved.toml", "--report", "plan.txt"), ("analyze", "saved.toml", "--fixes", "saved.csv"),
                        ("analyze", "bag", "--map", "odd.yaml", "--report", "image.txt"), ("info", "bag", "--report", "part.txt")):
            with self.subTest(command):
                self.assert_refused(*command, saying="is also an input")
        self.assert_refused("info", "-", "--report", "plan.txt", stdin=self.enterContext((self.folder / "plan.txt").open()), saying="is also an input")

    def test_two_outputs_may_not_be_one_file(self):
        for command in (("evaluate", "campaign", "--junit", "out.txt"), (*LOCALIZE, "--out", "out.txt"), ("indoor", "localizability", "room.yaml", "--places", "out.txt")):
            self.assert_refused(*command, "--report", "./out.txt", saying="named for two outputs")

    def test_only_a_file_that_may_be_written_is_replaced(self):
        os.mkfifo(self.folder / "pipe.txt")
        (self.folder / "folder.txt").mkdir()
        self.file("signed.txt", "signed").chmod(0o444)
        for name, saying in (("pipe.txt", "a pipe"), ("folder.txt", "a folder"), ("signed.txt", "write-protected")):
            self.assert_refused(*ANALYZE, "--report", name, saying=saying)

    def test_a_replaced_file_keeps_its_link_and_its_permissions(self):
        report = self.file("r" * 250 + ".txt", "old")
        report.chmod(0o600)
        (self.folder / "latest.txt").symlink_to(report)
        self.run_program("navgauge", *ANALYZE, "--report", "latest.txt")
        self.assertIn("Track test", report.read_text())
        self.assertEqual(stat.S_IMODE(report.stat().st_mode), 0o600)


if __name__ == "__main__":
    main()
