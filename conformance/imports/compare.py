"""Holds imported codecs against others' bytes: compare.py PROTOCOL SHARED CLASSES JAVA_COMMAND..."""
import bz2
import json
import re
import sqlite3
import struct
import subprocess
import sys
from pathlib import Path

protocol, shared, classes, java = sys.argv[1], Path(sys.argv[2]), sys.argv[3], sys.argv[4:]


def replay(payloads):
    text = "".join(f"{name} {payload}\n" for name, payload in payloads)
    lines = subprocess.run([*java, classes], input=text, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    assert payloads and len(lines) == len(payloads)
    return lines


def agrees(ours, theirs):
    """A byte[] and a uint64 are read as unsigned, and text may be held as its bytes."""
    if isinstance(theirs, str):
        return bytes(each % 256 for each in (ours if isinstance(ours, list) else [ours])).rstrip(b"\0") == theirs.encode()
    if isinstance(theirs, list):
        return len(ours) == len(theirs) and all(map(agrees, ours, theirs))
    return ours == theirs or (ours < 0 and theirs - ours in (2**8, 2**64))


def blocks(data):
    while data:
        size = 4 + struct.unpack_from("<I", data)[0]
        yield data[4:size]
        data = data[size:]


def bag_messages(data, types):
    parts = blocks(memoryview(data))
    for header, body in zip(parts, parts):
        fields = dict(bytes(field).split(b"=", 1) for field in blocks(header))
        if fields[b"op"] == b"\5":
            yield from bag_messages(bz2.decompress(body) if fields[b"compression"] == b"bz2" else body, types)
        elif fields[b"op"] == b"\7":
            types[fields[b"conn"]] = dict(bytes(field).split(b"=", 1) for field in blocks(body))[b"type"].decode()
        elif fields[b"op"] == b"\2":
            yield types[fields[b"conn"]], body.hex()


def tlog_frames(data):
    at = 8
    while at < len(data):
        size = data[at + 1] + (8 if data[at] == 0xFE else 12 + 13 * (data[at + 2] & 1))
        yield data[at:at + size]
        at += size + 8


name = "mavlink-all" if protocol == "mavlink" else protocol
vectors = [json.loads(line) for line in (shared / "schemas" / f"{name}.jsonl").read_text().splitlines()]
for vector in vectors:
    if vector["type"] == "std_msgs/msg/Char":
        # ROS 2 turns a .msg file's char into uint8 before hashing, and rosbags does not. This is the hash in ROS 2 clients.
        vector["hash"] = "RIHS01_3ad2d04dd29ba19d04b16659afa3ccaedd691914b02a64e82e252f2fa6a586a9"
for vector, line in zip(vectors, replay([(each["type"], each["payload_hex"]) for each in vectors])):
    digest, back, values = line.split(" ")
    assert digest == str(vector.get("hash", vector.get("crc_extra"))) and back == vector["payload_hex"], (vector, line)
    assert agrees(json.loads(values), list(vector.get("fields", {}).values())), (vector, line)
print(f"{protocol}: {len(vectors)} vectors agree")

if protocol == "mavlink":
    frames = list(tlog_frames((shared / "samples/ardusub-small.tlog").read_bytes()))
    counts = replay([("frames", b"".join(frames).hex())])[0]
    print(f"{len(frames)} recorded frames: {counts}")
    number = {key: int(value) for key, value in re.findall(r"(\w+)=(\d+)", counts)}
    assert number["frames"] + number["badChecksums"] == len(frames) and number["badPayloads"] == 0
else:
    if protocol == "ros1":
        recorded = list(bag_messages((shared / "samples/husky-imu-fix-odom.bag").read_bytes().split(b"\n", 1)[1], {}))
    else:
        bag = sqlite3.connect(f"file:{shared}/samples/novatel-bestpos.db3?immutable=1", uri=True)
        recorded = bag.execute("select type, hex(data) from messages join topics on topics.id = topic_id").fetchall()
    undefined = [name for (name, _), line in zip(recorded, replay(recorded)) if line == "undefined"]
    print(f"{len(recorded) - len(undefined)} of {len(recorded)} recorded messages decode; not defined: {sorted(set(undefined))}")
    assert not any(vector["type"] in undefined for vector in vectors)
