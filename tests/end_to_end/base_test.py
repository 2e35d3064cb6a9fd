"""navgauge-base on pseudo-terminals, loopback sockets and files."""

import random
import signal
import socket

from harness import PATIENCE_S, SHARED, Case, gga, main, needs_shared, read_exactly, rtcm_frame

FRAMES = [rtcm_frame(random.Random(size).randbytes(size)) for size in (0, 19, 200, 1023, 57)]
GOOD = b"".join(FRAMES)


class Base(Case):
    def test_forwards_only_good_frames_to_serial_tcp_and_file(self):
        receiver, radio = self.port("receiver"), self.port("radio")
        server = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        server.settimeout(PATIENCE_S)
        base = self.start("navgauge-base", "--receiver", receiver.path, "--out", f"serial://{radio.path}?baud=9600",
                          "--out", f"tcp://127.0.0.1:{server.getsockname()[1]}", "--out", "tcp-listen://:0",
                          "--out", "file://copy.rtcm3")
        accepted = self.enterContext(server.accept()[0])
        port = int(base.wait_for(r"listening on port (\d+)"))
        client = self.enterContext(socket.create_connection(("127.0.0.1", port)))
        base.wait_for("1 client")
        base.wait_for("open at", times=2)

        damaged = FRAMES[2][:50] + b"\0\0" + FRAMES[2][52:]
        receiver.write(gga(0) + FRAMES[0] + damaged + b"".join(FRAMES[1:]))
        for fd in (radio.fd, accepted.fileno(), client.fileno()):
            self.assertEqual(read_exactly(fd, len(GOOD)), GOOD)
        self.assertEqual(base.stop(signal.SIGINT), 0)
        self.assertEqual((self.folder / "copy.rtcm3").read_bytes(), GOOD)
        self.assertIn("5 good frames, 1 with a bad CRC", base.log())

    def test_a_radio_may_come_late_and_be_plugged_in_again(self):
        receiver = self.port("receiver")
        base = self.start("navgauge-base", "--receiver", receiver.path, "--out", self.folder / "radio")
        base.wait_for("no such serial port")
        for time in (1, 2):
            radio = self.port("radio")
            base.wait_for("radio: open", times=time)
            receiver.write(GOOD)
            self.assertEqual(radio.read(len(GOOD)), GOOD)
            radio.unplug()

    def test_a_file_output_keeps_what_it_held(self):
        self.file("in", GOOD)
        out = self.file("out", b"yesterday")
        self.run_program("navgauge-base", "--receiver", "file://in?speed=max", "--out", "file://out")
        self.assertEqual(out.read_bytes(), b"yesterday" + GOOD)

    @needs_shared
    def test_real_streams_lose_only_what_lies_outside_frames(self):
        for name, outside in (("msm4", 0), ("legacy", 58), ("msm5-split-epochs", 321), ("base-changes", 235)):
            source = SHARED / f"data/rtcm/{name}.rtcm3"
            self.run_program("navgauge-base", "--receiver", f"file://{source}?speed=max", "--out", f"file://{name}")
            self.assertEqual((self.folder / name).stat().st_size, source.stat().st_size - outside, name)

    def test_mistakes_are_refused_with_a_remedy(self):
        log = self.file("log", GOOD)
        for receiver, out, saying in (
            ("file://absent", "file://out", "absent: cannot replay it: No such file"),
            (log, "file://out", "not a serial port. For a file, write file://"),
            ("file://log", "file://./log", "also the input"),
            ("file://log?speed=fast", "file://out", "speed=10"),
            ("sim://", "/dev/null?baud=12345", "standard baud rate"),
            ("sim://", "ftp://me:secret@127.0.0.1:1", r"base: ftp://127.0.0.1:1: there is no such kind"),
            ("sim://", "tcp://127.0.0.1", "needs a port"),
        ):
            self.refuses("navgauge-base", "--receiver", receiver, "--out", out, saying=saying)
        self.refuses("navgauge-base", "--reciever", "sim://", saying='"--reciever" is not expected.*--help')


if __name__ == "__main__":
    main()
