"""Base and rover on the RTK rig, with a radio that is unplugged and one that is too slow."""

import json
import subprocess
import sys

from harness import BIN, SHARED, Case, main, needs_shared


@needs_shared
class FieldRig(Case):
    def rig(self, *arguments, base=""):
        return json.loads(subprocess.check_output([
            sys.executable, "-B", SHARED / "rig/rig.py", *map(str, arguments),
            "--daemon", f"{BIN}/navgauge-base --receiver {{i}} --out {{o}} {base}",
            "--app", f"{BIN}/navgauge-rover --corrections {{i}} --receiver {{o}} --out rig.navg"]))

    def test_the_fix_comes_back_with_the_radio(self):
        result = self.rig("--speed", 10, "--cut", 20, "--replug", 40, "--count", 140)
        self.assertRegex(result["runs"], r"q1:\S+ .*q4:\d+-139$")

    def test_msm7_thinned_to_msm4_and_to_two_bands_gives_the_same_positions(self):
        for rate in (560, 440):
            result = self.rig("--speed", 1, "--count", 10, "--base", SHARED / "rig/base_msm7.rtcm3", base=f"--air-rate {rate}")
            self.assertFalse(result["bytes_intact"])
            self.assertGreaterEqual(result["quality"]["4"], 7)
            self.assertLess(result["max_h_mm"], 2)


if __name__ == "__main__":
    main()
