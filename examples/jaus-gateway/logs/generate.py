#!/usr/bin/env python3
"""Writes the two logs here, and the tracks expected from them, without Plumbline.

Step i, from 0 to 7, is at 2024-05-17 23:59:57 UTC + i s:
  latitude 50.25 + 0.0001 i deg, longitude -110.75 + 0.00005 i^2 deg, elevation 762 + 0.25 i m,
  roll 2 i - 5 deg, pitch 3 - i deg, yaw 50 i deg.
Step 2 has no fix, and step 5 is damaged. The NMEA log has no RMC at step 3, and no GGA at step 6.
"""

import struct
from datetime import datetime, timedelta, timezone
from functools import reduce
from math import radians
from operator import xor
from pathlib import Path

START = datetime(2024, 5, 17, 23, 59, 57, tzinfo=timezone.utc)
NO_RMC, NO_FIX, DAMAGED, NO_GGA = 3, 2, 5, 6


def sentence(body, damaged):
    return f"${body}*{reduce(xor, body.encode()) ^ damaged:02X}\r\n"


def minutes(degrees, width):
    whole, fraction = divmod(abs(degrees), 1)
    return f"{int(whole):0{width}}{fraction * 60:09.6f}"


def record(time, sequence, message, extra, payload, damaged=False):
    payload = payload.rstrip(b"\0") or b"\0"
    frame = bytes([len(payload), 0, 0, sequence, 1, 1, message, 0, 0]) + payload
    crc = 0xFFFF
    for byte in frame + bytes([extra]):
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ 0x8408 * (crc & 1)
    stamp = struct.pack(">Q", int(time.timestamp()) * 1_000_000)
    return stamp + b"\xfd" + frame + struct.pack("<H", crc ^ damaged)


def main():
    nmea, tlog, nmea_track, tlog_track = "# Made by generate.py\r\n", b"", [], []
    for i in range(8):
        time = START + timedelta(seconds=i)
        lat, lon, elevation = 50.25 + 0.0001 * i, -110.75 + 0.00005 * i * i, 762 + 0.25 * i
        angles = (2 * i - 5, 3 - i, (50 * i + 180) % 360 - 180)
        fixed, damaged = i != NO_FIX, i == DAMAGED

        place = f"{minutes(lat, 2)},N,{minutes(lon, 3)},W" if fixed else ",,,"
        if i != NO_GGA:
            gga = f"GNGGA,{time:%H%M%S}.00,{place},{fixed:d},12,0.8,{elevation},M,-17.0,M,,"
            nmea += sentence(gga, damaged)
        if i != NO_RMC:
            rmc = f"GNRMC,{time:%H%M%S}.00,{'VA'[fixed]},{place},,,{time:%d%m%y},,,{'NA'[fixed]}"
            nmea += sentence(rmc, damaged)

        counts = (round(lat * 1e7), round(lon * 1e7), round(elevation * 1e3)) if fixed else (0, 0, 0)
        attitude = struct.pack("<I6f", 1000 * i, *map(radians, angles), 0, 0, 0)
        position = struct.pack("<I4i3hH", 1000 * i, *counts, 0, 0, 0, 0, 65535)
        tlog += record(time, 3 * i, 0, 50, struct.pack("<I5B", 0, 10, 3, 0, 4, 3))
        tlog += record(time, 3 * i + 1, 30, 39, attitude)
        tlog += record(time, 3 * i + 2, 33, 104, position, damaged)

        if fixed and not damaged:
            row = f"{time:%d %H:%M:%S}.000 {lat:.7f} {lon:.7f}"
            nmea_track.append(f"{row} {'-' if i == NO_GGA else elevation} - - -\n")
            tlog_track.append(f"{row} {elevation} {' '.join(map(str, angles))}\n")

    here = Path(__file__).parent
    (here / "drive.nmea").write_bytes(nmea.encode())
    (here / "drive.tlog").write_bytes(tlog)
    for name, track, counts in (
        ("drive.nmea", nmea_track, "14 records: 10 used, 2 without a fix, 0 other, 2 bad"),
        ("drive.tlog", tlog_track, "24 records: 14 used, 1 without a fix, 8 other, 1 bad"),
    ):
        rows = "".join(f"{n} {row}" for n, row in enumerate(track, 1))
        (here / f"{name}.expected").write_text(f"{len(track)} fixes; {counts}\n{rows}")


if __name__ == "__main__":
    main()
