/* Sounding, a packed message. Plumbline generated this file from golden.Sounding: do not edit it.
 * The structs come first, and the functions to call come last. Checks that the Java record's
 * constructor makes are not made here. */
#ifndef golden_Sounding_INCLUDED
#define golden_Sounding_INCLUDED

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define golden_Sounding_mode_OFF (0)
#define golden_Sounding_mode_SHALLOW (1)
#define golden_Sounding_mode_DEEP (2)

#define golden_Sounding_faults_LOW_VOLTAGE ((uint8_t)0x1u)
#define golden_Sounding_faults_NO_BOTTOM ((uint8_t)0x2u)

/* The room for echoes; define it alike in every file to change it. */
#ifndef golden_Sounding_echoes_CAPACITY
#define golden_Sounding_echoes_CAPACITY 255
#endif

typedef struct {
  /* [unit m] */
  double range;
  /* [unit W] */
  double power;
} golden_Sounding_echoes_t;

/* The room for note; define it alike in every file to change it. The message allows 20. */
#ifndef golden_Sounding_note_CAPACITY
#define golden_Sounding_note_CAPACITY 20
#endif

/* One report of an echo sounder. */
typedef struct {
  /* [one of the constants such as golden_Sounding_mode_OFF] */
  uint8_t mode;
  bool locked;
  /* [any of the bits such as golden_Sounding_faults_LOW_VOLTAGE] */
  uint8_t faults;
  /* the temperature at the transducer [unit K] */
  double water;
  /* [unit s; epoch UNIX] */
  double time;
  int32_t echoCount;
  /* nearest first [its length must be echoCount] */
  struct { size_t count; golden_Sounding_echoes_t items[(golden_Sounding_echoes_CAPACITY)]; } echoes;
  /* [UTF-8] */
  char note[(golden_Sounding_note_CAPACITY) + 1];
} golden_Sounding_t;

/* The most bytes that pack writes. */
#define golden_Sounding_MAX_SIZE (21 + 6L * (golden_Sounding_echoes_CAPACITY) + (golden_Sounding_note_CAPACITY))
#define golden_Sounding_NAME "Sounding"
#define golden_Sounding_FINGERPRINT "27acfbbfed037bdd"

/* ---- Support, which the headers of all messages share ---- */

/* ... */

/* ---- The fields, in the order of the wire ---- */

static inline int64_t golden_Sounding_mode_checked(plumbline_cursor *c, int64_t code) {
  switch (code) {
    case golden_Sounding_mode_OFF:
    case golden_Sounding_mode_SHALLOW:
    case golden_Sounding_mode_DEEP:
      return code;
    default:
      plumbline_check(c, false, PLUMBLINE_CODE);
      return 0;
  }
}

static inline void golden_Sounding_echoes_write(plumbline_cursor *c, const golden_Sounding_echoes_t *m) {
  plumbline_field(c, "echoes[].range");
  plumbline_put(c, (uint64_t)plumbline_fit(c, plumbline_round(c, plumbline_multiply(c, m->range, 1000.0)), 0, 65535), 2);
  plumbline_field(c, "echoes[].power");
  plumbline_put_engineering(c, m->power, 1);
}

static inline void golden_Sounding_write(plumbline_cursor *c, const golden_Sounding_t *m) {
  plumbline_field(c, "");
  plumbline_put_bytes(c, "SND", 3);
  uint64_t word = 0;
  plumbline_field(c, "mode");
  word |= plumbline_bits((uint64_t)golden_Sounding_mode_checked(c, (int64_t)m->mode), 0, 2);
  plumbline_field(c, "locked");
  word |= plumbline_bits((uint64_t)m->locked, 0, 1) << 2;
  plumbline_field(c, "faults");
  word |= plumbline_bits((uint64_t)plumbline_flags(c, m->faults, UINT64_C(0x3)), 0, 4) << 4;
  plumbline_put(c, word, 1);
  plumbline_field(c, "water");
  plumbline_fill(c, 1, 0);
  plumbline_field(c, "water");
  plumbline_put(c, (uint64_t)plumbline_fit(c, plumbline_round(c, plumbline_subtract(c, plumbline_multiply(c, m->water, 1.8), 459.67)), -32768, 32767), 2);
  plumbline_field(c, "time");
  plumbline_put_stamp(c, plumbline_round(c, plumbline_multiply(c, m->time, 1000000.0)));
  plumbline_field(c, "echoCount");
  plumbline_put(c, (uint64_t)plumbline_fit(c, m->echoCount, 0, 255), 1);
  plumbline_field(c, "echoes");
  plumbline_count(c, m->echoes.count, 2147483646, golden_Sounding_echoes_CAPACITY);
  plumbline_check(c, m->echoes.count == (uint64_t)m->echoCount, PLUMBLINE_LENGTH);
  for (size_t i = 0; i < m->echoes.count && c->status == PLUMBLINE_OK; i++) {
    plumbline_field(c, "echoes[]");
    golden_Sounding_echoes_write(c, &m->echoes.items[i]);
  }
  plumbline_field(c, "note");
  plumbline_put_terminated(c, m->note, 20, golden_Sounding_note_CAPACITY, true);
}

static inline void golden_Sounding_echoes_read(plumbline_cursor *c, golden_Sounding_echoes_t *m) {
  plumbline_field(c, "echoes[].range");
  m->range = plumbline_divide(c, (double)(int64_t)plumbline_get(c, 2), 1000.0);
  plumbline_field(c, "echoes[].power");
  m->power = plumbline_get_engineering(c, 1);
}

static inline void golden_Sounding_read(plumbline_cursor *c, golden_Sounding_t *m) {
  plumbline_field(c, "");
  plumbline_expect(c, "SND", 3);
  plumbline_field(c, "mode");
  uint64_t word = plumbline_get(c, 1);
  m->mode = (uint8_t)golden_Sounding_mode_checked(c, (int64_t)plumbline_bits(word, 0, 2));
  if (c->status == PLUMBLINE_OK) c->place.field = "locked";
  m->locked = (int64_t)plumbline_bits(word, 2, 1) != 0;
  if (c->status == PLUMBLINE_OK) c->place.field = "faults";
  m->faults = (uint8_t)((uint64_t)(int64_t)plumbline_bits(word, 4, 4) & UINT64_C(0x3));
  plumbline_field(c, "water");
  plumbline_fill(c, 1, 0);
  plumbline_field(c, "water");
  m->water = plumbline_add(c, plumbline_multiply(c, (double)plumbline_signed(plumbline_get(c, 2), 16), 0.5555555555555556), 255.37222222222223);
  plumbline_field(c, "time");
  m->time = plumbline_divide(c, (double)plumbline_get_stamp(c), 1000000.0);
  plumbline_field(c, "echoCount");
  m->echoCount = (int32_t)(int64_t)plumbline_get(c, 1);
  plumbline_field(c, "echoes");
  m->echoes.count = plumbline_length(c, (uint64_t)m->echoCount, 2147483646, golden_Sounding_echoes_CAPACITY, 6);
  for (size_t i = 0; i < m->echoes.count && c->status == PLUMBLINE_OK; i++) {
    plumbline_field(c, "echoes[]");
    golden_Sounding_echoes_read(c, &m->echoes.items[i]);
  }
  plumbline_field(c, "note");
  plumbline_get_terminated(c, m->note, 20, golden_Sounding_note_CAPACITY, true, true);
}

/* ---- The functions to call ---- */

/* Writes the message and sets *size. `error` may be NULL. */
static inline plumbline_status golden_Sounding_pack(
    const golden_Sounding_t *message, uint8_t *out, size_t capacity, size_t *size,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(out, NULL, capacity, true);
  golden_Sounding_write(&c, message);
  return plumbline_close(&c, size, error);
}

/* Reads the message that the bytes start with. If `used` is NULL, nothing may follow; otherwise it
 * is set to the bytes read. `error` may be NULL. After a failure, the message is not to be used. */
static inline plumbline_status golden_Sounding_unpack(
    golden_Sounding_t *message, const uint8_t *in, size_t size, size_t *used,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, true);
  memset(message, 0, sizeof *message);
  golden_Sounding_read(&c, message);
  plumbline_field(&c, "");
  plumbline_check(&c, used != NULL || c.at == size, PLUMBLINE_FORMAT);
  return plumbline_close(&c, used, error);
}

#endif
