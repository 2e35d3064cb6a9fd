"""NTRIP as client, uploader and caster, against scripted casters and RTKLIB's client."""

import os
import select
import socket
import ssl
import subprocess
import threading

from field_harness import FieldCase, epoch, msm_frame, read_head
from harness import main, read_exactly, rtcm_frame, wait_until

FRAMES = b"".join(msm_frame(time_ms=1000 * second) for second in range(3))
LOGIN = "Authorization: Basic bWU6c2VzYW1l\r\n"  # me:sesame


def chunked(data, size):
    pieces = (data[at:at + size] for at in range(0, len(data), size))
    return b"".join(b"%x\r\n%s\r\n" % (len(piece), piece) for piece in pieces)


class Client(FieldCase):
    def rover(self, url, **options):
        receiver = self.port(f"receiver{self.daemons}")
        rover, api = self.station("rover", "--receiver", receiver.path, "--corrections", url,
                                  "--out", f"{self.daemons}.navg", **options)
        rover.wait_for("open at")
        return rover, receiver, api

    def test_takes_every_form_of_reply_and_reconnects(self):
        server, port = self.server()
        rover, receiver, api = self.rover(f"ntrip://me:sesame@127.0.0.1:{port}/BASE")
        for reply in (b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" + chunked(FRAMES, 37),
                      b"ICY 200 OK\r\n" + FRAMES, b"ICY 200 OK\r\nServer: old\r\n\r\n" + FRAMES):
            caster = self.accept(server)
            head = read_head(caster)
            for line in ("GET /BASE HTTP/1.1\r\n", "Ntrip-Version: Ntrip/2.0\r\n", "User-Agent: NTRIP ", LOGIN):
                self.assertIn(line, head)
            caster.sendall(reply)
            self.assertEqual(receiver.read(len(FRAMES)), FRAMES)
            caster.close()
        status = api.fetch("GET", "/api/status")[1]
        self.assertEqual(rover.stop(), 0)
        self.assertNotIn(b"sesame", rover.log().encode() + status + (self.folder / "0.navg").read_bytes())

    def test_version_1_with_a_password_from_a_file_or_the_environment(self):
        server, port = self.server()
        self.file("secret", "\ufeffsesame\r\n")
        for option in ("password-file=secret", "password-env=SECRET"):
            self.rover(f"ntrip://me@127.0.0.1:{port}/BASE?version=1&{option}", env=os.environ | {"SECRET": "sesame"})
            head = read_head(self.accept(server))
            self.assertRegex(head, "^GET /BASE HTTP/1.0\r\n")
            self.assertIn(LOGIN, head)
            self.assertNotIn("Ntrip-Version", head)

    def test_a_network_mount_is_told_where_the_rover_is(self):
        server, port = self.server()
        _, receiver, _ = self.rover(f"ntrip://127.0.0.1:{port}/VRS?gga=1")
        caster = self.accept(server)
        read_head(caster)
        caster.sendall(b"ICY 200 OK\r\n")
        receiver.write(epoch(1, quality=1) + epoch(2, quality=1))
        lines = self.enterContext(caster.makefile())
        for _ in range(2):
            self.assertRegex(lines.readline(), r"^\$GNGGA,[\d.]+,0000.0+,N,12326.40+,E,1,18,0.6,40.000,M,10.000,M,")

    def test_each_refusal_has_its_message_and_a_long_wait(self):
        for reply, saying in (
            (b"HTTP/1.1 401 Unauthorized\r\n\r\n", "refused the user name or password.* 60 s"),
            (b"HTTP/1.1 404 Not Found\r\n\r\n", "no such mount.* 15 s"),
            (b"SOURCETABLE 200 OK\r\n\r\nENDSOURCETABLE\r\n", "no such mount.* 15 s"),
        ):
            server, port = self.server()
            rover, _, api = self.rover(f"ntrip://me:wrong@127.0.0.1:{port}/BASE")
            self.accept(server).sendall(reply)
            rover.wait_for(saying)
            self.assertRegex(api.findings()["no_corrections"], saying)
        self.assertEqual(select.select([server], [], [], 1.5)[0], [])

    def test_tls_needs_a_trusted_certificate_for_that_name(self):
        for name in ("localhost", "other.invalid"):
            subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes",
                            "-subj", f"/CN={name}", "-addext", f"subjectAltName=DNS:{name}", "-keyout", f"{name}.key",
                            "-out", f"{name}.pem"], cwd=self.folder, check=True, capture_output=True)
        for shown, options, refusal in (("localhost", "?ca-file=localhost.pem", None), ("localhost", "", "self.signed"),
                                        ("other.invalid", "?ca-file=other.invalid.pem", "hostname mismatch")):
            server, port = self.server()
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(self.folder / f"{shown}.pem", self.folder / f"{shown}.key")
            rover, receiver, _ = self.rover(f"ntrips://me:sesame@localhost:{port}/BASE{options}")
            if refusal:
                self.assertRaises(OSError, context.wrap_socket, self.accept(server), server_side=True)
                rover.wait_for(f"certificate is refused: {refusal}")
                continue
            caster = self.enterContext(context.wrap_socket(self.accept(server), server_side=True))
            self.assertIn(LOGIN, read_head(caster))
            caster.sendall(b"ICY 200 OK\r\n" + FRAMES)
            self.assertEqual(receiver.read(len(FRAMES)), FRAMES)

    def test_lists_a_source_table(self):
        server, port = self.server()
        table = (b"CAS;x;2101\r\nSTR;VRS_3;Sh\x1benyang;RTCM 3.2;1074(1);2;GPS+BDS;net;CHN;41.76;123.44;1;1;x;none;B;N;0;\r\n"
                 b"STR;SHORT\r\nENDSOURCETABLE\r\n")

        def answer():
            with server.accept()[0] as caster:
                read_head(caster)
                caster.sendall(b"HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\nTransfer-Encoding: chunked\r\n\r\n"
                               + chunked(table, 10))
        threading.Thread(target=answer).start()
        listing = self.run_program("navgauge-rover", "--list-mounts", f"ntrip://127.0.0.1:{port}").stdout
        self.assertRegex(listing, r"\nVRS_3 +RTCM 3.2 +41.76 +123.44 +yes +yes +GPS\+BDS +Sh\?enyang\nSHORT ")


class Uploader(FieldCase):
    def upload(self, login, options=""):
        server, port = self.server()
        receiver = self.port(f"receiver{self.daemons}")
        base, _ = self.station("base", "--receiver", receiver.path, "--out", f"ntrip://{login}@127.0.0.1:{port}/BASE{options}")
        base.wait_for("waiting for corrections")
        base.wait_for("open at")
        self.assertEqual(select.select([server], [], [], 0.1)[0], [], "it called with nothing to send")
        receiver.write(msm_frame())
        caster = self.accept(server)
        return base, receiver, caster, read_head(caster)

    def test_version_2_posts_chunks(self):
        _, _, caster, head = self.upload("me:sesame")
        for line in ("POST /BASE HTTP/1.1\r\n", LOGIN, "Transfer-Encoding: chunked\r\n"):
            self.assertIn(line, head)
        caster.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
        expected = chunked(msm_frame(), 1000)
        self.assertEqual(read_exactly(caster.fileno(), len(expected)).lower(), expected.lower())

    def test_version_1_sends_raw_bytes(self):
        _, receiver, caster, head = self.upload(":sesame")
        self.assertRegex(head, "^SOURCE sesame /BASE\r\nSource-Agent: NTRIP ")
        caster.sendall(b"ICY 200 OK\r\n\r\n")
        receiver.write(FRAMES)
        self.assertEqual(read_exactly(caster.fileno(), len(msm_frame() + FRAMES)), msm_frame() + FRAMES)

    def test_refusals(self):
        for reply, saying in ((b"ERROR - Bad Password sesame\r\n", "refused the user name or password.* 60 s"),
                              (b"HTTP/1.1 409 Conflict\r\n\r\n", "mount is taken.* 15 s")):
            base, _, caster, _ = self.upload("me:sesame")
            caster.sendall(reply)
            base.wait_for(saying)
            self.assertNotIn("sesame", base.log())


class Caster(FieldCase):
    def setUp(self):
        super().setUp()
        self.receiver, self.radio = self.port("receiver"), self.port("radio")
        self.base, _ = self.station("base", "--receiver", self.receiver.path, "--out", self.radio.path,
                                    "--out", "caster://me:sesame@127.0.0.1:0/SITE")
        self.caster_port = int(self.base.wait_for(r"listening on port (\d+)"))
        self.base.wait_for("open at", times=2)

    def ask(self, request):
        client = self.connect(self.caster_port)
        client.sendall(request.encode())
        return client

    def test_serves_str2str_and_the_rover(self):
        url = f"ntrip://me:sesame@127.0.0.1:{self.caster_port}/SITE"
        peer = subprocess.Popen(["str2str", "-in", url, "-out", "file://peer.rtcm3"], cwd=self.folder,
                                stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(peer.wait)
        self.addCleanup(peer.kill)
        far = self.port("far")
        self.station("rover", "--receiver", far.path, "--corrections", url)[0].wait_for("open at")
        self.base.wait_for("2 rovers")
        self.receiver.write(FRAMES)
        self.assertEqual(far.read(len(FRAMES)), FRAMES)
        copy = self.folder / "peer.rtcm3"
        wait_until(lambda: copy.exists() and copy.read_bytes() == FRAMES, "str2str's copy")

    def test_refuses_as_each_version_expects(self):
        second = "Ntrip-Version: Ntrip/2.0\r\n"
        for request, reply in (("GET /SITE HTTP/1.0\r\n", "HTTP/1.1 401"), (f"GET /ELSE HTTP/1.0\r\n{LOGIN}", "SOURCETABLE 200"),
                               (f"GET /ELSE HTTP/1.1\r\n{second}", "HTTP/1.1 404"), ("SOURCE x /SITE\r\n", "HTTP/1.1 400")):
            self.assertRegex(read_head(self.ask(request + "\r\n")), f"^{reply}")
        listing = self.run_program("navgauge-base", "--list-mounts", f"ntrip://127.0.0.1:{self.caster_port}").stdout
        self.assertRegex(listing, r"\nSITE +RTCM 3 ")
        self.refuses("navgauge-base", "--receiver", "sim://", "--out", "caster://0.0.0.0:0/SITE", saying="needs a password")

    def test_stalled_and_mute_clients_delay_nobody(self):
        for _ in range(40):
            self.connect(self.caster_port)
        stalled = self.enterContext(socket.socket())
        stalled.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
        stalled.connect(("127.0.0.1", self.caster_port))
        request = f"GET /SITE HTTP/1.0\r\n{LOGIN}\r\n"
        stalled.sendall(request.encode())
        good = self.ask(request)
        self.assertEqual(read_exactly(good.fileno(), 12), b"ICY 200 OK\r\n")
        self.base.wait_for("2 rovers")
        frames = rtcm_frame(bytes(1000)) * 2
        for _ in range(200):
            self.receiver.write(frames)
            self.assertEqual(self.radio.read(len(frames)), frames)
            self.assertEqual(read_exactly(good.fileno(), len(frames)), frames)
        self.base.wait_for(r"(?s)2 rovers.*1 rover")


if __name__ == "__main__":
    main()
