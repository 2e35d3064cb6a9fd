"""The printed report, read back with Poppler."""

import hashlib
import os
import re
import subprocess

from harness import ROOT, Case, main, needs_pdf

CASES = ROOT / "tests/cases"


def poppler(*arguments):
    return subprocess.check_output(arguments, text=True)


@needs_pdf
class Pdf(Case):
    def setUp(self):
        super().setUp()
        self.pdf = self.folder / "report.pdf"
        # A display that does not exist must not matter.
        os.environ.update(DISPLAY="absent", QT_QPA_PLATFORM="xcb")

    def pages(self):
        return [" ".join(page.split()) for page in poppler("pdftotext", "-layout", self.pdf, "-").split("\f")[:-1]]

    def test_a_track_report_has_all_that_a_signature_needs(self):
        log = self.file("<b>试验 %1.nmea", (CASES / "circle.nmea").read_bytes() + b"$GNGGA,cut")
        self.run_program("navgauge", "analyze", log.name, "--origin", "41.76,123.44,2000", "--path", "circle:-3.66,3.47,5.29",
                         "--runs", "all", "--report", self.pdf)
        pages = self.pages()
        for text in ("within 0.142 m of the planned path", "damaged: 1 message", "Track over the plan", "Tester Date Signature"):
            self.assertIn(text, pages[0])
        for number, page in enumerate(pages, 1):
            self.assertIn(f"Page {number} of {len(pages)}", page)
            self.assertRegex(page, r"NavGauge \d+\.\d+\.\d+")
        for text in (log.name, hashlib.sha256(log.read_bytes()).hexdigest(), "41.760000000, 123.440000000", "Left out",
                     "Deviation along the path", "Course against the planned heading", "Distribution of the deviation",
                     "Normal cloud", "Speed (m/s)", "Hyper-entropy He 0.008"):
            self.assertIn(text, " ".join(pages))
        self.assertIn("(A4)", poppler("pdfinfo", self.pdf))
        self.assertEqual(len(poppler("pdfimages", "-list", self.pdf).splitlines()), 2, "the plots must be vectors")

    def test_a_point_report_lists_every_arrival(self):
        self.run_program("navgauge", "point", CASES / "arrivals.csv", "--target", "12,-3,179", "--report", self.pdf)
        pages = self.pages()
        self.assertIn("lay 0.045 m from the target", pages[0])
        self.assertEqual(len(re.findall(r"\d+ 1[12]\.\d{3} -[23]\.\d{3}", " ".join(pages))), 30)

    def test_every_page_from_the_simulator_says_so(self):
        self.run_program("navgauge", "simulate", "--out", "a.nmea", "--outage", "20:40")
        self.run_program("navgauge", "analyze", "a.nmea", "--path", "fit:circle", "--report", self.pdf)
        pages = self.pages()
        self.assertIn("form and not placement", pages[0])
        self.assertIn("1 gap", pages[0])
        for page in pages:
            self.assertIn("SIMULATED DATA", page)


if __name__ == "__main__":
    main()
