"""Configuration files, and the examples and systemd units that come with the programs."""

import re

from field_harness import FieldCase, msm_frame
from harness import ROOT, main

CLEAN = '# 基站\nreceiver = "/dev/ttyACM0"\nout = ["/dev/ttyUSB0", "ntrip://me:sesame@caster.invalid/M"]\nair_rate = 480\n'
SHOWN = "receiver: /dev/ttyACM0\nout: /dev/ttyUSB0\nout: ntrip://caster.invalid/M\nair_rate: 480\n"


class Configuration(FieldCase):
    def check(self, content, *flags, program="base"):
        return self.run_program(f"navgauge-{program}", "--config", self.file("a.toml", content), "--check", *flags).stdout

    def test_a_file_reads_the_same_however_it_was_saved(self):
        for content in (CLEAN, CLEAN.replace("\n", "\r\n").encode("utf-8-sig"), CLEAN.encode("utf-16"), CLEAN.encode("gbk"),
                        CLEAN.replace("\n", "\r"), CLEAN.replace(" = ", "\xa0=\u3000"),
                        CLEAN.replace("air_rate = 480", 'Air-Rate = " 480"')):
            self.assertEqual(self.check(content), SHOWN)

    def test_a_flag_overrides_the_file(self):
        self.assertEqual(self.check(CLEAN, "--out", "file://x"), "receiver: /dev/ttyACM0\nout: file://x\nair_rate: 480\n")

    def test_the_base_runs_from_a_file_alone(self):
        self.file("in", msm_frame())
        self.run_program("navgauge-base", "--config", self.file("a.toml", 'receiver = "file://in"\nout = "file://out"'))
        self.assertEqual((self.folder / "out").read_bytes(), msm_frame())

    def test_a_mistake_is_named_with_its_line(self):
        for content, saying in (
            (CLEAN + "reciever = 1", 'a.toml:5: there is no key "reciever". Did you mean "receiver"'),
            (CLEAN + "colour = 1", "The keys are receiver, out, air_rate"),
            (CLEAN + "[radio]\nrate = 1", 'a.toml:5: "radio" is a section'),
            (CLEAN.replace("480", '"fast"'), 'a.toml:4: air_rate: "fast" is neither.*pdl-4800'),
            (CLEAN + "position = [41.76, 123.44]", "a.toml:5: position: give latitude, longitude and ellipsoid height"),
            (CLEAN + 'site = "../x"', "cannot name a file"),
            (CLEAN + "site = yard", r"a.toml:5:\d+: .*straight quotes"),
            ("", "--receiver is required"),
            ("#" * 2_000_000, "larger than 1 MB"),
        ):
            self.refuses("navgauge-base", "--config", self.file("a.toml", content), saying=saying)
        self.refuses("navgauge-rover", "--receiver", "sim://", "ntrip://me:sesame@host/M", saying='"ntrip://host/M" is not')

    def test_the_examples_hold_every_setting_and_pass(self):
        self.file("token", "sesame")
        for program in ("base", "rover"):
            example = (ROOT / f"resources/examples/{program}.toml").read_text()
            self.assertIn("receiver: ", self.check(example, program=program))
            uncommented = re.sub(r"(?m)^#(?=\w+ = )", "", example).replace("/etc/navgauge/", "")
            keys = re.findall(r"(?m)^(\w+):", self.check(uncommented, program=program))
            flags = re.findall(r"(?m)^  --([\w-]+)", self.run_program(f"navgauge-{program}", "--help").stdout)
            self.assertLessEqual({flag.replace("-", "_") for flag in flags} - set(keys), {"version", "config", "check", "list_mounts", "out", "display"})


if __name__ == "__main__":
    main()
