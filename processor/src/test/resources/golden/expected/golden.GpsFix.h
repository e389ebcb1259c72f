/* GPS_FIX, a MAVLink message. Plumbline generated this file from golden.GpsFix: do not edit it.
 * The structs come first, and the functions to call come last. Checks that the Java record's
 * constructor makes are not made here. */
#ifndef golden_GpsFix_INCLUDED
#define golden_GpsFix_INCLUDED

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* A receiver's fix. */
typedef struct {
  int32_t satellites;
  /* [unit m/s; NaN if missing] */
  double speed;
  /* [unit rad; kind HEADING; wraps at the end of its circle] */
  double course;
  /* [UTF-8] */
  char datum[4 + 1];
  float dilution[2];
  int32_t age;
} golden_GpsFix_t;

/* The most bytes that pack writes. */
#define golden_GpsFix_MAX_SIZE (21)
#define golden_GpsFix_SIZE 21
#define golden_GpsFix_NAME "GPS_FIX"
#define golden_GpsFix_FINGERPRINT "f08233b18f8fca1d"
#define golden_GpsFix_ID 200
#define golden_GpsFix_BASE_SIZE 17
#define golden_GpsFix_CRC_EXTRA 73

/* ---- Support, which the headers of all messages share ---- */

/* ... */

/* ---- The fields, in the order of the wire ---- */

static inline void golden_GpsFix_write(plumbline_cursor *c, const golden_GpsFix_t *m) {
  plumbline_field(c, "dilution");
  for (size_t i = 0; i < 2 && c->status == PLUMBLINE_OK; i++) {
    plumbline_field(c, "dilution[]");
    plumbline_put(c, plumbline_float_bits(m->dilution[i]), 4);
  }
  plumbline_field(c, "speed");
  if (!plumbline_is_nan((double)m->speed)) {
    int64_t raw = plumbline_fit(c, plumbline_round(c, plumbline_multiply(c, m->speed, 100.0)), 0, 65535);
    plumbline_check(c, raw != 65535, PLUMBLINE_RANGE);
    plumbline_put(c, (uint64_t)raw, 2);
  } else {
    plumbline_put(c, (uint64_t)65535, 2);
  }
  plumbline_field(c, "course");
  plumbline_put(c, (uint64_t)plumbline_fit(c, plumbline_wrap(plumbline_round(c, plumbline_multiply(c, m->course, 5729.5779513082325)), 36000, 0), 0, 65535), 2);
  plumbline_field(c, "satellites");
  plumbline_put(c, (uint64_t)plumbline_fit(c, m->satellites, 0, 255), 1);
  plumbline_field(c, "datum");
  plumbline_put_padded(c, m->datum, 4, true);
  plumbline_field(c, "age");
  plumbline_put(c, (uint64_t)m->age, 4);
}

static inline void golden_GpsFix_read(plumbline_cursor *c, golden_GpsFix_t *m) {
  plumbline_field(c, "dilution");
  plumbline_room(c, 8);
  for (size_t i = 0; i < 2 && c->status == PLUMBLINE_OK; i++) {
    plumbline_field(c, "dilution[]");
    m->dilution[i] = plumbline_float_of(plumbline_get(c, 4));
  }
  plumbline_field(c, "speed");
  {
    int64_t raw = (int64_t)plumbline_get(c, 2);
    if (raw != 65535) {
      m->speed = plumbline_divide(c, (double)raw, 100.0);
    } else {
      m->speed = plumbline_nan();
    }
  }
  plumbline_field(c, "course");
  m->course = plumbline_multiply(c, (double)(int64_t)plumbline_get(c, 2), 1.7453292519943296E-4);
  plumbline_field(c, "satellites");
  m->satellites = (int32_t)(int64_t)plumbline_get(c, 1);
  plumbline_field(c, "datum");
  plumbline_get_padded(c, m->datum, 4, true);
  plumbline_field(c, "age");
  m->age = (int32_t)plumbline_signed(plumbline_get(c, 4), 32);
}

/* ---- The functions to call ---- */

/* Writes the message and sets *size. `error` may be NULL. */
static inline plumbline_status golden_GpsFix_pack(
    const golden_GpsFix_t *message, uint8_t *out, size_t capacity, size_t *size,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(out, NULL, capacity, false);
  golden_GpsFix_write(&c, message);
  return plumbline_close(&c, size, error);
}

/* Reads a payload, with missing bytes as zeros. All the bytes count as used. `used` and `error` may
 * be NULL. After a failure, the message is not to be used. */
static inline plumbline_status golden_GpsFix_unpack(
    golden_GpsFix_t *message, const uint8_t *in, size_t size, size_t *used,
    plumbline_error *error) {
  uint8_t payload[golden_GpsFix_SIZE] = {0};
  plumbline_cursor c = plumbline_open(NULL, payload, sizeof payload, false);
  if (size > 0) memcpy(payload, in, size < sizeof payload ? size : sizeof payload);
  memset(message, 0, sizeof *message);
  golden_GpsFix_read(&c, message);
  c.at = size;
  return plumbline_close(&c, used, error);
}

/* Writes a MAVLink 1 or 2 frame, which is not signed. */
static inline plumbline_status golden_GpsFix_pack_frame(
    const golden_GpsFix_t *message, const plumbline_mavlink_header *header,
    uint8_t *out, size_t capacity, size_t *size, plumbline_error *error) {
  uint8_t payload[golden_GpsFix_SIZE] = {0};
  plumbline_cursor c = plumbline_open(payload, NULL, sizeof payload, false);
  plumbline_field(&c, "version");
  plumbline_check(&c, header->version == 2 || (header->version == 1 && golden_GpsFix_ID <= 255),
                  PLUMBLINE_FORMAT);
  golden_GpsFix_write(&c, message);
  if (c.status == PLUMBLINE_OK) {
    c = plumbline_open(out, NULL, capacity, false);
    plumbline_mavlink_put(&c, header, golden_GpsFix_ID, golden_GpsFix_CRC_EXTRA,
                          payload, golden_GpsFix_BASE_SIZE, sizeof payload);
  }
  return plumbline_close(&c, size, error);
}

/* Reads the frame that the bytes start with, which takes frame->size of them. A signature is passed
 * over, and NOT verified. */
static inline plumbline_status golden_GpsFix_unpack_frame(
    golden_GpsFix_t *message, plumbline_mavlink_frame *frame,
    const uint8_t *in, size_t size, plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  plumbline_mavlink_check(&c, frame, golden_GpsFix_ID, golden_GpsFix_CRC_EXTRA,
                          golden_GpsFix_BASE_SIZE);
  if (c.status != PLUMBLINE_OK) return plumbline_close(&c, NULL, error);
  c.status = golden_GpsFix_unpack(message, in + c.at, c.size - c.at, NULL, &c.place);
  c.place.offset += c.at;
  return plumbline_close(&c, NULL, error);
}

#endif
