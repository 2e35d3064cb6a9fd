"""Receivers that take commands as their makers' protocols say, on the far end of a pseudo-terminal."""

import functools
import math
import operator
import os
import select
import struct
import threading
import time
import zlib

from field_harness import msm_frame, station_frame

GEOID_M = 10


def ecef(lat_deg, lon_deg, height_m):
    lat, lon, e2 = math.radians(lat_deg), math.radians(lon_deg), 6.69437999014e-3
    radius = 6378137 / math.sqrt(1 - e2 * math.sin(lat) ** 2)
    return ((radius + height_m) * math.cos(lat) * math.cos(lon), (radius + height_m) * math.cos(lat) * math.sin(lon),
            (radius * (1 - e2) + height_m) * math.sin(lat))


class Model:
    """Runs until stopped. A survey finds `truth`, which a test changes from day to day."""

    def __init__(self, port, truth, unknown=()):
        self.port, self.truth, self.unknown = port, truth, unknown
        self.heard, self.corrections, self.ticks = b"", b"", 0
        self.power_on()
        self.running = True
        self.thread = threading.Thread(target=self.run)
        self.thread.start()

    def power_on(self):
        self.position = self.survey_ends = None
        self.settings = {}

    def stop(self):
        self.running = False
        self.thread.join()

    def run(self):
        os.set_blocking(self.port.fd, False)
        due = 0
        while self.running:
            if select.select([self.port.fd], [], [], 0.02)[0]:
                self.heard += os.read(self.port.fd, 4096)
                while self.take():
                    pass
            if time.monotonic() >= due:
                due = time.monotonic() + 0.2
                self.ticks += 1
                if self.survey_ends and time.monotonic() >= self.survey_ends:
                    self.position, self.survey_ends = self.truth, None
                self.speak()

    def say(self, data):
        try:
            os.write(self.port.fd, data)
        except BlockingIOError:
            pass  # nobody listens

    def say_corrections(self):
        if self.position:
            self.say(station_frame(*self.position) + msm_frame(time_ms=self.ticks))


def ubx(group, number, payload):
    covered = struct.pack("<BBH", group, number, len(payload)) + payload
    first = second = 0
    for byte in covered:
        first = (first + byte) % 256
        second = (second + first) % 256
    return b"\xb5\x62" + covered + bytes((first, second))


class F9p(Model):
    OUTPUTS = [0x20910000 + key + usb for usb in (0, 2) for key in (
        0x07, 0x34, 0x8E, 0x89, 0x269, 0xBB, 0xAC, 0xD4, 0xC5, 0xC0, 0xCA, 0xB1, 0x2BE, 0x35F, 0x364, 0x369, 0x36E,
        0x2CD, 0x2D2, 0x319, 0x2D7, 0x304)]
    KEYS = {0x20030001, 0x40030010, 0x40030011, 0x20030002, 0x4003000F, 0x40030003, 0x40030004, 0x40030005, 0x20030006,
            0x20030007, 0x20030008, 0x30210001, 0x30210002, 0x10730004, 0x10740004, 0x10770004, 0x10780004, 0x10740001,
            0x10780001, 0x10930003, 0x10930005, 0x10930006, *OUTPUTS}

    def take(self):
        size = 8 + int.from_bytes(self.heard[4:6], "little")
        if len(self.heard) < size:
            return False
        frame, self.heard = self.heard[:size], self.heard[size:]
        assert frame == ubx(6, 0x8A, frame[6:-2]) and frame[6:8] == b"\0\1", "no CFG-VALSET to RAM"
        values, rest = {}, frame[10:-2]
        while rest:
            key = int.from_bytes(rest[:4], "little")
            width = {1: 1, 2: 1, 3: 2, 4: 4}[key >> 28]
            values[key], rest = int.from_bytes(rest[4:4 + width], "little", signed=True), rest[4 + width:]
        known = values.keys() <= self.KEYS - set(self.unknown)
        if known:
            self.apply(values)
        self.say(b"$GNTXT,noise" + ubx(5, 1, b"\x06\x01") + ubx(5, int(known), b"\x06\x8a"))
        return True

    def apply(self, values):
        self.settings |= values
        mode, get = values.get(0x20030001), self.settings.get
        if mode == 0:
            self.position = self.survey_ends = None
        elif mode == 1 and not self.position:
            self.survey_ends = time.monotonic() + get(0x40030010)
        elif mode == 2 and get(0x20030002) == 0:
            self.position = [get(0x40030003 + axis) / 100 + get(0x20030006 + axis) / 1e4 for axis in range(3)]

    def speak(self):
        get = self.settings.get
        if get(0x20910089):
            self.say(ubx(1, 0x3B, struct.pack("<8xI16xI4x??2x", 1, 12345, bool(self.position), bool(self.survey_ends))))
        if get(0x209102BE) and get(0x2091035F) and get(0x10740004):
            self.say_corrections()
        if get(0x20910007):
            self.say(ubx(1, 7, struct.pack("<IH6B4xi4B4i52x", 18000 + 1000 * self.ticks, 2026, 1, 4, 0, self.ticks // 60,
                                           self.ticks % 60, 7, 0, 3, 0x83, 0, 20, 1234400000, 417600000, 50000, 40000)))


class TextModel(Model):
    def take(self):
        line, found, rest = self.heard.partition(b"\r\n")
        if found:
            self.heard = rest
            text = line.decode()
            self.answer(text, not any(word in text for word in self.unknown) and self.obey(text.split()))
        return found

    def say_position(self, header):
        frame = header + struct.pack("<II3df84x", 0, 50, 41.76, 123.44, 40, GEOID_M)
        self.say(frame + struct.pack("<I", zlib.crc32(frame, 0xFFFFFFFF) ^ 0xFFFFFFFF))


class Novatel(TextModel):
    def take(self):
        if self.settings.get("takes") == "RTCMV3":
            self.corrections, self.heard = self.corrections + self.heard, b""
        return super().take()

    def obey(self, words):
        match words:
            case ["INTERFACEMODE", "THISPORT", takes, gives, "ON"]:
                self.settings |= {"takes": takes, "gives": gives}
            case ["LOG", "THISPORT", name, *trigger]:
                self.settings[name] = trigger
            case ["UNDULATION", "USER", metres]:
                self.settings["undulation"] = float(metres)
            case ["FIX", "NONE"]:
                self.position = None
            case ["FIX", "POSITION", lat, lon, height]:
                self.position = ecef(float(lat), float(lon), float(height) + self.settings.get("undulation", GEOID_M))
            case ["POSAVE", "ON", hours] if float(hours) >= 0.01:
                self.survey_ends = time.monotonic() + 100 * float(hours)  # its hours pass quickly
            case other:
                return other in (["POSAVE", "OFF"], ["UNLOGALL", "THISPORT"])
        return True

    def answer(self, _, accepted):
        self.say(b"\r\n<OK\r\n[COM1]" if accepted else b"\r\n<ERROR:Invalid Message. Field = 1\r\n[COM1]")

    def speak(self):
        if self.settings.get("gives") == "RTCMV3" and {"RTCM1005", "RTCM1074"} <= self.settings.keys():
            self.say_corrections()
        if "BESTPOSB" in self.settings:
            self.say_position(struct.pack("<4sH2xH4xHI8x", b"\xaa\x44\x12\x1c", 42, 120, 2400, 1000 * self.ticks))


class Unicore(TextModel):
    def obey(self, words):
        match words:
            case ["MODE", "BASE", "TIME", seconds]:
                self.position, self.survey_ends = None, time.monotonic() + int(seconds)
            case ["MODE", "BASE", x, y, z]:
                self.position = (float(x), float(y), float(z))
            case [name, period] if name != "MODE":
                self.settings[name] = period
            case other:
                return other in (["UNLOG"], ["MODE", "ROVER"])
        return True

    def answer(self, command, accepted):
        line = f"$command,{command},response: {'OK' if accepted else 'PARSING FAILD NO MATCHING FUNC'}".encode()
        self.say(b"%s*%02X\r\n" % (line, functools.reduce(operator.xor, line)))

    def speak(self):
        if {"RTCM1006", "RTCM1074"} <= self.settings.keys():
            self.say_corrections()
        if "BESTNAVB" in self.settings:
            self.say_position(struct.pack("<4sHH2xHI8x", b"\xaa\x44\xb5\0", 2118, 120, 2400, 1000 * self.ticks))
