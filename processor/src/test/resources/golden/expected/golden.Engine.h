/* Engine, a packed message. Plumbline generated this file from golden.Engine: do not edit it.
 * The structs come first, and the functions to call come last. Checks that the Java record's
 * constructor makes are not made here. */
#ifndef golden_Engine_INCLUDED
#define golden_Engine_INCLUDED

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define golden_Engine_state_OFF (0)
#define golden_Engine_state_RUNNING (1)
#define golden_Engine_state_OTHER (2)

/* A frame, and fields as a data sheet gives them. */
typedef struct {
  /* [unit K; valid range -40..210 degC; NaN if missing] */
  double coolant;
  /* [one of the constants such as golden_Engine_state_OFF] */
  uint8_t state;
} golden_Engine_t;

/* The most bytes that pack writes. */
#define golden_Engine_MAX_SIZE (12)
#define golden_Engine_SIZE 12
#define golden_Engine_NAME "Engine"
#define golden_Engine_FINGERPRINT "ada1d93d59406ae9"

/* ---- Support, which the headers of all messages share ---- */

/* ... */

/* ---- The fields, in the order of the wire ---- */

static inline int64_t golden_Engine_state_checked(plumbline_cursor *c, int64_t code) {
  switch (code) {
    case golden_Engine_state_OFF:
    case golden_Engine_state_RUNNING:
    case golden_Engine_state_OTHER:
      return code;
    default:
      plumbline_check(c, false, PLUMBLINE_CODE);
      return 0;
  }
}

static inline void golden_Engine_write(plumbline_cursor *c, const golden_Engine_t *m) {
  plumbline_field(c, "");
  plumbline_put_bytes(c, "\265b\177\001", 4);
  plumbline_field(c, "(length)");
  plumbline_skip(c, 2);
  plumbline_field(c, "coolant");
  if (!plumbline_is_nan((double)m->coolant)) {
    int64_t raw = plumbline_fit(c, plumbline_fit(c, plumbline_round(c, plumbline_subtract(c, m->coolant, 233.15)), 0, 255), 0, 250);
    plumbline_check(c, raw != 255 && (raw < 251 || raw > 254), PLUMBLINE_RANGE);
    plumbline_put(c, (uint64_t)raw, 1);
  } else {
    plumbline_put(c, (uint64_t)255, 1);
  }
  uint64_t word = UINT64_C(0xF8);
  plumbline_field(c, "state");
  word |= plumbline_bits((uint64_t)golden_Engine_state_checked(c, (int64_t)m->state), 0, 3);
  plumbline_put(c, word, 1);
  plumbline_field(c, "");
  plumbline_fill(c, 2, 255);
  plumbline_field(c, "(checksum)");
  plumbline_skip(c, 2);
}

static inline int64_t golden_Engine_state_listed(plumbline_cursor *c, int64_t code) {
  switch (code) {
    case golden_Engine_state_OFF:
    case golden_Engine_state_RUNNING:
    case golden_Engine_state_OTHER:
      return code;
    default:
      (void)c;
      return golden_Engine_state_OTHER;
  }
}

static inline void golden_Engine_read(plumbline_cursor *c, golden_Engine_t *m) {
  plumbline_field(c, "");
  plumbline_expect(c, "\265b\177\001", 4);
  plumbline_field(c, "(length)");
  plumbline_skip(c, 2);
  plumbline_field(c, "coolant");
  {
    int64_t raw = (int64_t)plumbline_get(c, 1);
    if (raw != 255 && (raw < 251 || raw > 254)) {
      m->coolant = plumbline_add(c, (double)plumbline_fit(c, raw, 0, 250), 233.15);
    } else {
      m->coolant = plumbline_nan();
    }
  }
  plumbline_field(c, "state");
  uint64_t word = plumbline_get(c, 1);
  m->state = (uint8_t)golden_Engine_state_listed(c, (int64_t)plumbline_bits(word, 0, 3));
  plumbline_field(c, "");
  plumbline_fill(c, 2, 255);
  plumbline_field(c, "(checksum)");
  plumbline_skip(c, 2);
}

/* ---- The functions to call ---- */

static inline const plumbline_framing *golden_Engine_framing(void) {
  static const plumbline_framing framing = {
      "\265b", "", 2, 0, 2, 8, 65543, 12,
      4, 2, 8, false,
      PLUMBLINE_FLETCHER, -1, 2, -1, false, 16, 256, 0, 0, false, false, false};
  return &framing;
}

/* Finds the first intact frame of this message's protocol, whatever its type. Drop the skipped bytes
 * and that frame, and call again. With no frame, keep the rest until more has come: a frame takes at
 * most 65543 bytes. Set `last` at the end of the stream, or when your buffer is full. */
static inline plumbline_found golden_Engine_find(const uint8_t *in, size_t size, bool last) {
  return plumbline_find(golden_Engine_framing(), in, size, last);
}

/* Whether a frame has this message's prefix. */
static inline bool golden_Engine_matches(const uint8_t *frame, size_t size) {
  return size > 3 &&
         frame[0] == 0xB5 &&
         frame[1] == 0x62 &&
         frame[2] == 0x7F &&
         frame[3] == 0x01;
}

/* Writes the message and sets *size. `error` may be NULL. */
static inline plumbline_status golden_Engine_pack(
    const golden_Engine_t *message, uint8_t *out, size_t capacity, size_t *size,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(out, NULL, capacity, false);
  golden_Engine_write(&c, message);
  plumbline_seal(&c, golden_Engine_framing());
  return plumbline_close(&c, size, error);
}

/* Reads the message that the bytes start with. If `used` is NULL, nothing may follow; otherwise it
 * is set to the bytes read. `error` may be NULL. After a failure, the message is not to be used. */
static inline plumbline_status golden_Engine_unpack(
    golden_Engine_t *message, const uint8_t *in, size_t size, size_t *used,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  memset(message, 0, sizeof *message);
  plumbline_enter_frame(&c, golden_Engine_framing());
  golden_Engine_read(&c, message);
  plumbline_leave_frame(&c, golden_Engine_framing());
  plumbline_field(&c, "");
  plumbline_check(&c, used != NULL || c.at == size, PLUMBLINE_FORMAT);
  return plumbline_close(&c, used, error);
}

#endif
