#define PLUMBLINE_MAVLINK_MAX_FRAME_SIZE 280

/* Who sends a frame, and how. Frames are never signed here, and signatures are never verified. */
typedef struct {
  uint8_t version; /* 1 or 2 */
  uint8_t sequence, system_id, component_id;
} plumbline_mavlink_header;

/* What a received frame says of itself. */
typedef struct {
  plumbline_mavlink_header header;
  uint32_t id;
  size_t size;        /* of the whole frame */
  bool has_signature; /* which has NOT been verified */
} plumbline_mavlink_frame;

/* CRC-16/MCRF4XX of what follows the start byte, and then of the message's CRC_EXTRA. */
static inline uint16_t plumbline_mavlink_checksum(const uint8_t *frame, size_t end, uint8_t extra) {
  unsigned crc = 0xFFFF;
  for (size_t i = 1; i <= end; i++) {
    crc ^= i < end ? frame[i] : extra;
    for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ ((crc & 1) != 0 ? 0x8408u : 0u);
  }
  return (uint16_t)crc;
}

/* MAVLink 1 leaves out the extensions, and MAVLink 2 the zeros at the end. */
static inline void plumbline_mavlink_put(plumbline_cursor *c, const plumbline_mavlink_header *h,
                                         uint32_t id, uint8_t extra, const uint8_t *payload,
                                         size_t base_size, size_t size) {
  bool v2 = h->version == 2;
  if (!v2) size = base_size;
  while (v2 && size > 1 && payload[size - 1] == 0) size--;
  plumbline_put(c, v2 ? 0xFD : 0xFE, 1);
  plumbline_put(c, size, 1);
  plumbline_skip(c, v2 ? 2 : 0);
  plumbline_put(c, h->sequence, 1);
  plumbline_put(c, h->system_id, 1);
  plumbline_put(c, h->component_id, 1);
  plumbline_put(c, id, v2 ? 3 : 1);
  plumbline_put_bytes(c, payload, size);
  if (plumbline_room(c, 2)) plumbline_put(c, plumbline_mavlink_checksum(c->out, c->at, extra), 2);
}

/* Reads up to the payload, and returns the payload's size. */
static inline size_t plumbline_mavlink_get(plumbline_cursor *c, plumbline_mavlink_frame *frame) {
  plumbline_field(c, "start");
  uint64_t start = plumbline_get(c, 1);
  bool v2 = start == 0xFD;
  plumbline_check(c, v2 || start == 0xFE, PLUMBLINE_FORMAT);
  plumbline_field(c, "header");
  plumbline_room(c, v2 ? 9 : 5);
  size_t length = (size_t)plumbline_get(c, 1);
  plumbline_field(c, "incompat_flags");
  uint64_t flags = v2 ? plumbline_get(c, 2) & 0xFF : 0;
  plumbline_check(c, flags <= 1, PLUMBLINE_FORMAT);
  frame->header.version = v2 ? 2 : 1;
  frame->header.sequence = (uint8_t)plumbline_get(c, 1);
  frame->header.system_id = (uint8_t)plumbline_get(c, 1);
  frame->header.component_id = (uint8_t)plumbline_get(c, 1);
  frame->id = (uint32_t)plumbline_get(c, v2 ? 3 : 1);
  frame->has_signature = flags == 1;
  frame->size = c->at + length + (flags == 1 ? 15 : 2);
  plumbline_field(c, "payload");
  plumbline_room(c, frame->size - c->at);
  return length;
}

/* Finds the id and size of the frame that the bytes start with, but does not check its checksum.
 * In a stream, PLUMBLINE_SHORT calls for more bytes, and any other failure for dropping one. */
static inline plumbline_status plumbline_mavlink_peek(plumbline_mavlink_frame *frame,
                                                      const uint8_t *in, size_t size,
                                                      plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  plumbline_mavlink_get(&c, frame);
  return plumbline_close(&c, NULL, error);
}

/* Checks a frame of one message, and leaves the cursor on just its payload. */
static inline void plumbline_mavlink_check(plumbline_cursor *c, plumbline_mavlink_frame *frame,
                                           uint32_t id, uint8_t extra, size_t base_size) {
  size_t length = plumbline_mavlink_get(c, frame), payload = c->at;
  if (c->status != PLUMBLINE_OK) return;
  c->at = frame->header.version == 2 ? 7 : 5;
  plumbline_field(c, "msgid");
  plumbline_check(c, frame->id == id, PLUMBLINE_FORMAT);
  c->at = payload + length;
  plumbline_field(c, "checksum");
  uint16_t checksum = plumbline_mavlink_checksum(c->in, c->at, extra);
  plumbline_check(c, plumbline_get(c, 2) == checksum, PLUMBLINE_CHECKSUM);
  c->at = 1;
  plumbline_field(c, "len");
  plumbline_check(c, frame->header.version == 2 || length >= base_size, PLUMBLINE_LENGTH);
  c->at = payload;
  c->size = payload + length;
}
