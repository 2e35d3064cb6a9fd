"""What `./run demo` runs after the build."""

import subprocess

from harness import BIN, ROOT, Case, main, needs_pdf


@needs_pdf
class Demo(Case):
    def test_prints_figures_and_names_five_reports(self):
        output = subprocess.check_output([ROOT / "tools/demo", BIN, self.folder], text=True, timeout=300)
        self.assertEqual(output.count("Maximum deviation"), 4)
        self.assertIn("Over 30 arrivals", output)
        reports = sorted(self.folder.glob("*/*.pdf"))
        self.assertEqual([report.stem for report in reports], ["circle", "line", "point", "quad", "sine"])
        for report in reports:
            self.assertIn(str(report), output)
            self.assertTrue(report.read_bytes().startswith(b"%PDF"))


if __name__ == "__main__":
    main()
