#define PLUMBLINE_JAUS_HEADER_SIZE 16
#define PLUMBLINE_JAUS_MAX_DATA_SIZE 4080

/* In each part, 1 to 254 is assignable and 255 means all. */
typedef struct {
  uint8_t subsystem, node, component, instance;
} plumbline_jaus_address;

/* The 16 bytes before the data of a JAUS RA 3.2 or 3.3 message. */
typedef struct {
  uint8_t priority; /* 0 to 15 */
  uint8_t ack_nak;  /* 0 none, 1 wanted, 2 NAK, 3 ACK */
  bool service_connection, experimental;
  uint8_t version; /* 2 for RA 3.2 and 3.3 */
  uint16_t code;
  plumbline_jaus_address destination, source;
  uint16_t data_size;
  uint8_t data_flag; /* 0 for a message that is all in one packet */
  uint16_t sequence;
} plumbline_jaus_header;

/* The header of an ordinary message: priority 6, one packet, sequence number 0. */
static inline plumbline_jaus_header plumbline_jaus_header_of(uint16_t code,
                                                             plumbline_jaus_address source,
                                                             plumbline_jaus_address destination) {
  plumbline_jaus_header header = {6, 0, false, code >= 0xD000, 2, code, destination, source, 0, 0, 0};
  return header;
}

static inline void plumbline_jaus_put_address(plumbline_cursor *c, plumbline_jaus_address address) {
  uint8_t bytes[4] = {address.instance, address.component, address.node, address.subsystem};
  plumbline_put_bytes(c, bytes, 4);
}

static inline void plumbline_jaus_get_address(plumbline_cursor *c,
                                              plumbline_jaus_address *address) {
  address->instance = (uint8_t)plumbline_get(c, 1);
  address->component = (uint8_t)plumbline_get(c, 1);
  address->node = (uint8_t)plumbline_get(c, 1);
  address->subsystem = (uint8_t)plumbline_get(c, 1);
}

/* An ACK or a NAK has no data. */
static inline void plumbline_jaus_check_size(plumbline_cursor *c, const plumbline_jaus_header *h,
                                             size_t size) {
  plumbline_check(c, size <= (h->ack_nak > 1 ? 0u : PLUMBLINE_JAUS_MAX_DATA_SIZE), PLUMBLINE_LENGTH);
}

static inline uint64_t plumbline_jaus_part(plumbline_cursor *c, const char *name, uint8_t value,
                                           uint8_t max) {
  plumbline_field(c, name);
  return (uint64_t)plumbline_fit(c, value, 0, max);
}

static inline void plumbline_jaus_put_header(plumbline_cursor *c, const plumbline_jaus_header *h,
                                             size_t data_size) {
  uint64_t word = (h->service_connection ? 0x40u : 0u) | (h->experimental ? 0x80u : 0u);
  word |= plumbline_jaus_part(c, "header.priority", h->priority, 15);
  word |= plumbline_jaus_part(c, "header.ackNak", h->ack_nak, 3) << 4;
  word |= plumbline_jaus_part(c, "header.version", h->version, 63) << 8;
  plumbline_field(c, "header");
  plumbline_put(c, word, 2);
  plumbline_put(c, h->code, 2);
  plumbline_jaus_put_address(c, h->destination);
  plumbline_jaus_put_address(c, h->source);
  word = plumbline_jaus_part(c, "header.dataFlag", h->data_flag, 15) << 12;
  plumbline_field(c, "header.dataSize");
  plumbline_jaus_check_size(c, h, data_size);
  plumbline_put(c, word | data_size, 2);
  plumbline_field(c, "header.sequence");
  plumbline_put(c, h->sequence, 2);
}

/* Writes a header alone, as for an ACK or a NAK. */
static inline plumbline_status plumbline_jaus_pack_header(const plumbline_jaus_header *header,
                                                          uint8_t *out, size_t capacity,
                                                          plumbline_error *error) {
  plumbline_cursor c = plumbline_open(out, NULL, capacity, false);
  plumbline_jaus_put_header(&c, header, header->data_size);
  return plumbline_close(&c, NULL, error);
}

static inline void plumbline_jaus_get_header(plumbline_cursor *c, plumbline_jaus_header *h) {
  plumbline_field(c, "header");
  plumbline_room(c, PLUMBLINE_JAUS_HEADER_SIZE);
  uint64_t word = plumbline_get(c, 2);
  h->priority = (uint8_t)plumbline_bits(word, 0, 4);
  h->ack_nak = (uint8_t)plumbline_bits(word, 4, 2);
  h->service_connection = (word & 0x40) != 0;
  h->experimental = (word & 0x80) != 0;
  h->version = (uint8_t)plumbline_bits(word, 8, 6);
  h->code = (uint16_t)plumbline_get(c, 2);
  plumbline_jaus_get_address(c, &h->destination);
  plumbline_jaus_get_address(c, &h->source);
  plumbline_field(c, "header.dataSize");
  word = plumbline_get(c, 2);
  h->data_size = (uint16_t)plumbline_bits(word, 0, 12);
  h->data_flag = (uint8_t)plumbline_bits(word, 12, 4);
  h->sequence = (uint16_t)plumbline_get(c, 2);
  plumbline_jaus_check_size(c, h, h->data_size);
  plumbline_field(c, "data");
  if (plumbline_room(c, h->data_size)) c->size = c->at + h->data_size;
}

/* Reads the header of the packet that the bytes start with, and checks that its data are there. */
static inline plumbline_status plumbline_jaus_unpack_header(plumbline_jaus_header *header,
                                                            const uint8_t *in, size_t size,
                                                            plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  plumbline_jaus_get_header(&c, header);
  return plumbline_close(&c, NULL, error);
}

/* Fails unless a header is that of a whole message with this code. */
static inline void plumbline_jaus_holds(plumbline_cursor *c, const plumbline_jaus_header *h,
                                        uint16_t code) {
  plumbline_error place = {"header.code", 2};
  if (h->code == code) {
    place.field = h->ack_nak > 1 ? "header.ackNak" : "header.dataFlag";
    place.offset = h->ack_nak > 1 ? 0 : 12;
  }
  if (c->status == PLUMBLINE_OK && (h->code != code || h->ack_nak > 1 || h->data_flag != 0)) {
    c->status = PLUMBLINE_FORMAT;
    c->place = place;
  }
}

/* Goes back and writes the header, once the data after it are written. */
static inline void plumbline_jaus_finish(plumbline_cursor *c, const plumbline_jaus_header *h) {
  size_t end = c->at;
  if (c->status != PLUMBLINE_OK) return;
  c->at = 0;
  plumbline_jaus_put_header(c, h, end - PLUMBLINE_JAUS_HEADER_SIZE);
  c->at = end;
}
