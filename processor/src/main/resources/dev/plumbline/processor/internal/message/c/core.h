typedef enum {
  PLUMBLINE_OK = 0,
  PLUMBLINE_SHORT = 1,    /* the buffer is too small, or the bytes end too soon */
  PLUMBLINE_RANGE = 2,    /* a number does not fit or is not valid, or would read back as "unknown" */
  PLUMBLINE_CODE = 3,     /* not one of the field's constants */
  PLUMBLINE_LENGTH = 4,   /* a length that the message does not allow */
  PLUMBLINE_CAPACITY = 5, /* a length that it allows, but the struct cannot hold */
  PLUMBLINE_TEXT = 6,     /* not UTF-8 */
  PLUMBLINE_FORMAT = 7,   /* a wrong prefix, header or notation, or bytes left over */
  PLUMBLINE_CHECKSUM = 8
} plumbline_status;

typedef struct {
  const char *field; /* as Java names it, such as "points[].x"; "" for the whole message */
  size_t offset;     /* where that field starts, in bytes */
} plumbline_error;

/* The place in a buffer. After its first failure, it reads zeros and writes nothing. */
typedef struct {
  uint8_t *out;
  const uint8_t *in;
  size_t size, at;
  bool big_endian;
  plumbline_status status;
  plumbline_error place;
} plumbline_cursor;

static inline plumbline_cursor plumbline_open(uint8_t *out, const uint8_t *in, size_t size,
                                              bool big_endian) {
  plumbline_cursor c = {out, in, size, 0, big_endian, PLUMBLINE_OK, {"", 0}};
  return c;
}

static inline plumbline_status plumbline_close(const plumbline_cursor *c, size_t *size,
                                               plumbline_error *error) {
  if (size) *size = c->status == PLUMBLINE_OK ? c->at : 0;
  if (error && c->status != PLUMBLINE_OK) *error = c->place;
  return c->status;
}

static inline void plumbline_field(plumbline_cursor *c, const char *name) {
  if (c->status != PLUMBLINE_OK) return;
  c->place.field = name;
  c->place.offset = c->at;
}

/* Fails unless something holds. Returns whether all is well so far. */
static inline bool plumbline_check(plumbline_cursor *c, bool holds, plumbline_status otherwise) {
  if (c->status == PLUMBLINE_OK && !holds) c->status = otherwise;
  return c->status == PLUMBLINE_OK;
}

static inline bool plumbline_room(plumbline_cursor *c, uint64_t count) {
  return plumbline_check(c, count <= c->size - c->at, PLUMBLINE_SHORT);
}

static inline void plumbline_put(plumbline_cursor *c, uint64_t bits, unsigned size) {
  if (!plumbline_room(c, size)) return;
  for (unsigned i = 0; i < size; i++, bits >>= 8) {
    c->out[c->at + (c->big_endian ? size - 1 - i : i)] = (uint8_t)bits;
  }
  c->at += size;
}

static inline uint64_t plumbline_get(plumbline_cursor *c, unsigned size) {
  uint64_t bits = 0;
  if (!plumbline_room(c, size)) return 0;
  for (unsigned i = 0; i < size; i++) {
    bits = bits << 8 | c->in[c->at + (c->big_endian ? i : size - 1 - i)];
  }
  c->at += size;
  return bits;
}

static inline void plumbline_put_bytes(plumbline_cursor *c, const void *bytes, size_t count) {
  if (!plumbline_room(c, count) || count == 0) return;
  memcpy(c->out + c->at, bytes, count);
  c->at += count;
}

static inline void plumbline_expect(plumbline_cursor *c, const char *bytes, size_t count) {
  if (!plumbline_room(c, count)) return;
  plumbline_check(c, memcmp(c->in + c->at, bytes, count) == 0, PLUMBLINE_FORMAT);
  c->at += count;
}

/* Passes over bytes, and writes them as `fill` if the cursor is for writing. */
static inline void plumbline_fill(plumbline_cursor *c, uint32_t count, uint8_t fill) {
  if (!plumbline_room(c, count) || count == 0) return;
  if (c->out) memset(c->out + c->at, fill, count);
  c->at += count;
}

static inline void plumbline_skip(plumbline_cursor *c, uint32_t count) { plumbline_fill(c, count, 0); }

static inline uint64_t plumbline_bits(uint64_t word, unsigned low, unsigned count) {
  return word >> low & UINT64_MAX >> (64 - count);
}

/* The two's-complement value of some bits, none of them above the lowest `count`. */
static inline int64_t plumbline_signed(uint64_t bits, unsigned count) {
  if ((bits >> (count - 1)) == 0) return (int64_t)bits;
  return -(int64_t)plumbline_bits(~bits, 0, count) - 1;
}

static inline int64_t plumbline_fit(plumbline_cursor *c, int64_t value, int64_t min, int64_t max) {
  return plumbline_check(c, value >= min && value <= max, PLUMBLINE_RANGE) ? value : 0;
}

static inline uint64_t plumbline_flags(plumbline_cursor *c, uint64_t bits, uint64_t defined) {
  return plumbline_check(c, (bits & ~defined) == 0, PLUMBLINE_CODE) ? bits : 0;
}

/* The number of elements to write; 0 after a failure. */
static inline size_t plumbline_count(plumbline_cursor *c, uint64_t count, uint32_t max,
                                     size_t capacity) {
  plumbline_check(c, count <= max, PLUMBLINE_LENGTH);
  return plumbline_check(c, count <= capacity, PLUMBLINE_CAPACITY) ? (size_t)count : 0;
}

/* The number of elements to read, each of at least `each` bytes; 0 after a failure. */
static inline size_t plumbline_length(plumbline_cursor *c, uint64_t count, uint32_t max,
                                      size_t capacity, uint32_t each) {
  if (plumbline_check(c, count <= max, PLUMBLINE_LENGTH)) plumbline_room(c, count * each);
  return plumbline_count(c, count, max, capacity);
}
