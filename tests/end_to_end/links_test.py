"""Serial ports, UDP and the radio budget, and what the base says of them."""

import os
import random
import socket
import termios
import time

from field_harness import FieldCase, epoch, msm_frame, station_frame
from harness import PATIENCE_S, main, wait_until


class Links(FieldCase):
    def test_finds_the_baud_rate_and_keeps_the_first_message(self):
        receiver = self.port("receiver")
        rover, api = self.station("rover", "--receiver", f"{receiver.path}?baud=auto")
        noise = random.Random(1)

        def speak():
            matches = termios.tcgetattr(receiver.far_end)[4] == termios.B9600
            receiver.write(epoch(1) + epoch(2) if matches else noise.randbytes(20))
            return api.status()["fix"]
        wait_until(speak, "a fix")
        self.assertIn("open at 9600 baud", rover.log())

    def test_a_port_is_not_shared(self):
        receiver = self.port("receiver")
        first, _ = self.station("rover", "--receiver", receiver.path)
        first.wait_for("open at")
        second, _ = self.station("rover", "--receiver", receiver.path)
        second.wait_for("another program is using the port")
        first.stop()
        second.wait_for("open at")

    def test_a_forbidden_port_names_the_dialout_group(self):
        receiver = self.port("receiver")
        os.chmod(receiver.path, 0)
        # Root may open anything, unless it gives up that right.
        wrapper = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] if os.geteuid() == 0 else []
        base = self.start("navgauge-base", "--receiver", receiver.path, "--out", "file://out", wrapper=wrapper)
        base.wait_for("permission denied. Join the dialout group")

    def test_udp_from_base_to_rover(self):
        near, far = self.port("near"), self.port("far")
        rover, _ = self.station("rover", "--receiver", far.path, "--corrections", "udp://127.0.0.1:0")
        port = rover.wait_for(r"listening on port (\d+)")
        base, _ = self.station("base", "--receiver", near.path, "--out", f"udp://127.0.0.1:{port}")
        base.wait_for("open at|sending", times=2)
        rover.wait_for("open at")
        near.write(msm_frame())
        self.assertEqual(far.read(len(msm_frame())), msm_frame())

    def test_a_receiver_on_udp_gets_its_corrections_back(self):
        radio = self.port("radio")
        rover, api = self.station("rover", "--receiver", "udp://127.0.0.1:0", "--corrections", radio.path)
        receiver = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
        receiver.settimeout(PATIENCE_S)
        receiver.sendto(epoch(1) + epoch(2), ("127.0.0.1", int(rover.wait_for(r"listening on port (\d+)"))))
        wait_until(lambda: api.status()["fix"], "a fix")
        radio.write(msm_frame())
        self.assertEqual(receiver.recv(2000), msm_frame())

    def test_only_the_radio_is_thinned_and_the_base_says_how(self):
        receiver, radio = self.port("receiver"), self.port("radio")
        base, api = self.station("base", "--receiver", receiver.path, "--out", radio.path, "--out", "file://all",
                                 "--air-rate", "pdl-4800")
        base.wait_for("open at", times=2)
        sent = b"".join(msm_frame(kind, more=kind != 1117) for kind in (1077, 1097, 1087, 1117))
        expected = b"".join(msm_frame(kind, more=kind != 1084) for kind in (1074, 1094, 1084))
        start = time.monotonic()
        receiver.write(sent)
        self.assertEqual(radio.read(len(expected)), expected)
        self.assertGreater(time.monotonic() - start, 2 * len(msm_frame()) / 350 - 0.02)
        base.wait_for("To fit 350 bytes/s, .*radio goes without: the detail beyond MSM4, QZSS")
        self.assertEqual(api.status()["links"][1]["air"]["epochs_sent"], 1)
        self.assertEqual(base.stop(), 0)
        self.assertEqual((self.folder / "all").read_bytes(), sent)

    def test_the_base_says_why_it_has_no_corrections(self):
        receiver = self.port("receiver")
        base, api = self.station("base", "--receiver", receiver.path, "--out", self.folder / "absent")
        base.wait_for(r"\[no_bytes\] No bytes from the receiver")
        api.wait_for_finding("wrong_baud", lambda: receiver.write(b"\xfe\x80" * 10))
        api.wait_for_finding("no_corrections", lambda: receiver.write(epoch(1)))
        api.wait_for_finding("too_few_satellites", lambda: receiver.write(msm_frame(satellites=4)))
        receiver.write(station_frame(6378137, 0, 0) + station_frame(6378137, 0.5, 0))
        self.assertIn("by 0.500 m", api.wait_for_finding("base_moved"))
        self.assertIn("no such serial port", api.findings()["output_down"])


if __name__ == "__main__":
    main()
