typedef enum {
  PLUMBLINE_NO_CHECKSUM, PLUMBLINE_CRC, PLUMBLINE_FLETCHER, PLUMBLINE_XOR, PLUMBLINE_SUM
} plumbline_algorithm;

/* The bytes that all frames of a protocol share. An offset of -1 is the end of the data. */
typedef struct {
  const char *sync, *suffix;
  uint32_t sync_size, suffix_size, tail, min_size, max_size;
  uint32_t fixed_size; /* of this message; 0 if it varies */
  uint32_t length_at, length_size, uncounted;
  bool length_big_endian;
  plumbline_algorithm algorithm;
  int32_t checksum_at, checksum_from, checksum_to;
  bool checksum_big_endian;
  unsigned width;
  uint64_t poly; /* or Fletcher's modulus */
  uint64_t init, xor_out;
  bool reflect_in, reflect_out, negate;
} plumbline_framing;

/* What a search found. */
typedef struct {
  size_t skipped; /* the bytes that came first, and are in no intact frame */
  size_t size;    /* those of the frame that follows them; 0 if there is none yet */
  size_t damaged; /* how many frames among the skipped bytes had a wrong checksum or suffix */
} plumbline_found;

static inline uint64_t plumbline_checksum(const plumbline_framing *f, const uint8_t *in, size_t size) {
  uint64_t sum = f->init, second = 0;
  for (size_t i = 0; i < size; i++) {
    if (f->algorithm == PLUMBLINE_CRC) {
      for (unsigned bit = 0; bit < 8; bit++) {
        uint64_t next = (uint64_t)in[i] >> (f->reflect_in ? bit : 7 - bit);
        sum = sum << 1 ^ (((sum >> (f->width - 1) ^ next) & 1) != 0 ? f->poly : 0);
      }
    } else {
      sum = f->algorithm == PLUMBLINE_XOR ? sum ^ in[i] : sum + in[i];
      second += sum;
    }
  }
  if (f->algorithm == PLUMBLINE_FLETCHER) return (second % f->poly) << 8 | sum % f->poly;
  if (f->reflect_out) {
    for (unsigned bit = 0; bit < f->width; bit++) second = second << 1 | (sum >> bit & 1);
    sum = second;
  }
  return plumbline_bits((f->negate ? 0 - sum : sum) ^ f->xor_out, 0, f->width);
}

/* Points the cursor at a frame's checksum, and returns what that should be. */
static inline uint64_t plumbline_at_checksum(plumbline_cursor *c, const plumbline_framing *f,
                                             const uint8_t *frame, size_t size) {
  size_t end = size - f->tail, from = (size_t)f->checksum_from;
  c->at = f->checksum_at < 0 ? end : (size_t)f->checksum_at;
  c->big_endian = f->checksum_big_endian;
  return plumbline_checksum(f, frame + from, (f->checksum_to < 0 ? end : (size_t)f->checksum_to) - from);
}

static inline bool plumbline_checksum_agrees(const plumbline_framing *f, const uint8_t *in, size_t size) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  uint64_t computed = f->algorithm == PLUMBLINE_NO_CHECKSUM ? 0 : plumbline_at_checksum(&c, f, in, size);
  return computed == plumbline_get(&c, (f->width + 7) / 8);
}

/* The size that a frame's header gives; 0 if that is not all there, or the size is not known yet. */
static inline uint64_t plumbline_frame_size(const plumbline_framing *f, const uint8_t *in, size_t size) {
  plumbline_cursor c = plumbline_open(NULL, in, size, f->length_big_endian);
  plumbline_skip(&c, f->length_at);
  return f->length_size == 0 ? f->fixed_size : plumbline_get(&c, f->length_size) + f->uncounted;
}

/* Fills in the length and the checksum of the frame that ends at the cursor. */
static inline void plumbline_seal(plumbline_cursor *c, const plumbline_framing *f) {
  size_t size = c->at;
  plumbline_cursor back = plumbline_open(c->out, NULL, size, f->length_big_endian);
  plumbline_field(c, "");
  if (!plumbline_check(c, size <= f->max_size, PLUMBLINE_LENGTH)) return;
  back.at = f->length_at;
  plumbline_put(&back, size - f->uncounted, f->length_size);
  if (f->algorithm != PLUMBLINE_NO_CHECKSUM) {
    uint64_t checksum = plumbline_at_checksum(&back, f, c->out, size);
    plumbline_put(&back, checksum, (f->width + 7) / 8);
  }
}

static inline void plumbline_verify(plumbline_cursor *c, const plumbline_framing *f, size_t size) {
  if (c->status != PLUMBLINE_OK || plumbline_checksum_agrees(f, c->in, size)) return;
  c->status = PLUMBLINE_CHECKSUM;
  c->place.field = "(checksum)";
  c->place.offset = f->checksum_at < 0 ? size - f->tail : (size_t)f->checksum_at;
}

/* If the frame's size can be known already, checks the frame and limits the cursor to it. */
static inline void plumbline_enter_frame(plumbline_cursor *c, const plumbline_framing *f) {
  uint64_t size = plumbline_frame_size(f, c->in, c->size);
  if (f->sync_size > 0) plumbline_expect(c, f->sync, f->sync_size);
  c->at = 0;
  if (f->length_size == 0 && f->fixed_size == 0) return;
  plumbline_field(c, "(length)");
  plumbline_room(c, f->length_at + f->length_size);
  plumbline_check(c, size >= f->min_size && size <= f->max_size, PLUMBLINE_LENGTH);
  plumbline_field(c, "");
  if (plumbline_room(c, size)) c->size = (size_t)size;
  plumbline_verify(c, f, c->size);
}

/* Checks, once the fields are read, what could not be checked before. */
static inline void plumbline_leave_frame(plumbline_cursor *c, const plumbline_framing *f) {
  plumbline_field(c, f->length_size > 0 ? "(length)" : "");
  plumbline_check(c, f->length_size > 0 ? c->at == c->size : c->at <= f->max_size, PLUMBLINE_LENGTH);
  if (f->length_size == 0 && f->fixed_size == 0) plumbline_verify(c, f, c->at);
}

static inline plumbline_found plumbline_find(const plumbline_framing *f, const uint8_t *in, size_t size,
                                             bool last) {
  plumbline_found found = {0, 0, 0};
  for (; found.skipped < size; found.skipped++) {
    const uint8_t *at = in + found.skipped;
    size_t left = size - found.skipped;
    bool headed = left >= f->sync_size && left >= f->length_at + f->length_size;
    uint64_t stated;
    if (memcmp(at, f->sync, left < f->sync_size ? left : f->sync_size) != 0) continue;
    stated = plumbline_frame_size(f, at, left);
    if (headed && (stated < f->min_size || stated > f->max_size)) continue;
    if (!headed || stated > left) {
      if (last) continue;
      break;
    }
    if (memcmp(at + stated - f->suffix_size, f->suffix, f->suffix_size) == 0 &&
        plumbline_checksum_agrees(f, at, (size_t)stated)) {
      found.size = (size_t)stated;
      break;
    }
    found.damaged++;
  }
  return found;
}
