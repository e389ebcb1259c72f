"""A contractor's codec for ImuReport, written from the interface document.

It answers `plumbline verify`. With --sign-bug it takes the altitude as unsigned, which goes
unnoticed until the vehicle is below sea level.
"""

import json
import math
import struct
import sys

ALTITUDE = "I" if "--sign-bug" in sys.argv else "i"
LAYOUT = struct.Struct("<2sq3h" + ALTITUDE + "h")
PREFIX = b"IR"
UNKNOWN = -32768


def nearest(value):
    """Python's round() takes a tie to the even neighbour; the document says away from zero."""
    return int(math.copysign(math.floor(abs(value) + 0.5), value))


def decode(data):
    prefix, time, x, y, z, altitude, temperature = LAYOUT.unpack(data)
    if prefix != PREFIX:
        raise ValueError("not an ImuReport")
    return {
        "time": time / 1000,
        "acceleration": {"x": x / 1000, "y": y / 1000, "z": z / 1000},
        "altitude": altitude / 100,
        "temperature": None if temperature == UNKNOWN else temperature / 10,
    }


def encode(report):
    temperature = UNKNOWN
    if report["temperature"] is not None:
        temperature = nearest(report["temperature"] * 10)
        if temperature == UNKNOWN:
            raise ValueError("the temperature would read as unknown")
    return LAYOUT.pack(
        PREFIX,
        nearest(report["time"] * 1000),
        *(nearest(report["acceleration"][axis] * 1000) for axis in "xyz"),
        nearest(report["altitude"] * 100),
        temperature,
    )


for line in sys.stdin:
    request = json.loads(line)
    try:
        if request["op"] == "decode":
            reply = {"values": decode(bytes.fromhex(request["hex"]))}
        else:
            reply = {"hex": encode(request["values"]).hex()}
    except (ValueError, struct.error) as error:
        reply = {"refused": str(error)}
    print(json.dumps(reply), flush=True)
