"""Base and rover between a real RTK engine and its corrections."""

import json
import subprocess
import sys

from harness import BIN, SHARED, Case, main, needs_shared


@needs_shared
class Rig(Case):
    def test_the_engine_fixes_and_the_recording_agrees(self):
        recording = self.folder / "rig.navg"
        result = json.loads(subprocess.check_output([
            sys.executable, "-B", SHARED / "rig/rig.py", "--speed", "50",
            "--daemon", f"'{BIN}/navgauge-base' --receiver {{i}} --out {{o}}",
            "--app", f"'{BIN}/navgauge-rover' --corrections {{i}} --receiver {{o}} --out '{recording}'"], timeout=300))
        self.assertEqual((result["gga"], result["quality"]), (300, {"4": 296, "5": 3, "1": 1}))
        self.assertIs(result["bytes_intact"], True)
        self.assertEqual(result["max_h_mm"], 0)

        info = self.result("info", recording)
        self.assertEqual(info["quality"], {"fixed": 296, "float": 3, "dgps": 0, "single": 1, "other": 0})
        self.assertEqual((info["fixes"], info["simulated"], info["warnings"]), (300, False, []))


if __name__ == "__main__":
    main()
