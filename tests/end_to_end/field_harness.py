"""What the tests of the base and the rover share beyond harness.py."""

import contextlib
import http.client
import json
import socket
import sqlite3
import time

from harness import PATIENCE_S, Case, rtcm_frame, sentence, wait_until


def bits(*fields):
    """Packs (value, width) pairs as RTCM does."""
    text = "".join(format(value % (1 << width), f"0{width}b") for value, width in fields)
    text += "0" * (-len(text) % 8)
    return int(text, 2).to_bytes(len(text) // 8, "big")


def station_frame(x_m, y_m, z_m):
    x, y, z = (round(metres * 1e4) for metres in (x_m, y_m, z_m))
    return rtcm_frame(bits((1005, 12), (1, 12), (0, 10), (x, 38), (0, 2), (y, 38), (0, 2), (z, 38)))


def msm_frame(kind=1074, time_ms=0, more=False, satellites=10):
    data_bits = satellites * (66 if kind % 10 == 4 else 116)
    return rtcm_frame(bits((kind, 12), (1, 12), (time_ms, 30), (more, 1), (0, 18), (-1, satellites),
                           (0, 64 - satellites), (1 << 30, 32), (-1, satellites), (0, data_bits)))


def epoch(time_s, quality=4, minutes=26.4):
    """A GGA that many seconds after midnight."""
    clock = f"{int(time_s) // 3600:02}{int(time_s) // 60 % 60:02}{time_s % 60:05.2f}"
    return sentence(f"GNGGA,{clock},0000.0000000,N,123{minutes:010.7f},E,{quality},18,0.6,40.0,M,10.0,M,1.0,0001")


def query(path, sql):
    with contextlib.closing(sqlite3.connect(f"file:{path}?mode=ro", uri=True)) as database:
        return database.execute(sql).fetchall()


def read_head(connection):
    head = b""
    while not head.endswith(b"\r\n\r\n") and (byte := connection.recv(1)):
        head += byte
    return head.decode()


class Api:
    def __init__(self, daemon, **headers):
        self.port = int(daemon.wait_for(r"API at http://[\d.]+:(\d+)"))
        self.headers = headers

    def fetch(self, method, path, body=None, **headers):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S)) as link:
            link.request(method, path, json.dumps(body) if isinstance(body, dict) else body, self.headers | headers)
            reply = link.getresponse()
            return reply.status, reply.read()

    def call(self, method, path, body=None, status=200):
        got, text = self.fetch(method, "/api/" + path, body)
        assert got == status, (got, text)
        return json.loads(text)

    def status(self):
        return self.call("GET", "status")

    def findings(self):
        return {finding["key"]: finding["text"] for finding in self.status()["diagnosis"]}

    def wait_for_finding(self, key, meanwhile=lambda: None):
        def look():
            meanwhile()
            time.sleep(0.05)
            return self.findings().get(key)
        return wait_until(look, lambda: f"{key} in {self.findings()}")


class FieldCase(Case):
    def server(self):
        server = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        server.settimeout(PATIENCE_S)
        return server, server.getsockname()[1]

    def accept(self, server):
        connection = self.enterContext(server.accept()[0])
        connection.settimeout(PATIENCE_S)
        return connection

    def connect(self, port):
        return self.enterContext(socket.create_connection(("127.0.0.1", port), PATIENCE_S))

    def station(self, program, *arguments, **options):
        """Starts the base or the rover with its API on a free port."""
        daemon = self.start(f"navgauge-{program}", *arguments, "--listen", "127.0.0.1:0", **options)
        return daemon, Api(daemon)
