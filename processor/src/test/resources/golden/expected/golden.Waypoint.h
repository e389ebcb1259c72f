/* Waypoint, a JAUS message. Plumbline generated this file from golden.Waypoint: do not edit it.
 * The structs come first, and the functions to call come last. Checks that the Java record's
 * constructor makes are not made here. */
#ifndef golden_Waypoint_INCLUDED
#define golden_Waypoint_INCLUDED

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* The room for label; define it alike in every file to change it. The message allows 255. */
#ifndef golden_Waypoint_label_CAPACITY
#define golden_Waypoint_label_CAPACITY 255
#endif

/* A place to drive to. */
typedef struct {
  /* [unit rad; from -90.0 to 90.0 deg] */
  double latitude;
  /* [unit m/s; from 0.0 to 100.0 m/s] */
  struct { bool present; double value; } speed;
  /* [Latin-1] */
  struct { bool present; struct { size_t length; char text[(golden_Waypoint_label_CAPACITY) + 1]; } value; } label;
} golden_Waypoint_t;

/* The most bytes that pack writes. */
#define golden_Waypoint_MAX_SIZE (8 + (golden_Waypoint_label_CAPACITY))
#define golden_Waypoint_NAME "Waypoint"
#define golden_Waypoint_FINGERPRINT "b36b558b47cc6234"
#define golden_Waypoint_ID 0xD001

/* ---- Support, which the headers of all messages share ---- */

/* ... */

/* ---- The fields, in the order of the wire ---- */

static inline void golden_Waypoint_write(plumbline_cursor *c, const golden_Waypoint_t *m) {
  uint64_t presence = 0;
  if (m->speed.present) presence |= UINT64_C(0x1);
  if (m->label.present) presence |= UINT64_C(0x2);
  plumbline_field(c, "(presence vector)");
  plumbline_put(c, presence, 1);
  plumbline_field(c, "latitude");
  plumbline_put(c, (uint64_t)plumbline_scale(c, plumbline_multiply(c, m->latitude, 57.29577951308232), -90.0, 90.0, -2147483647, 2147483647), 4);
  plumbline_field(c, "speed");
  if (m->speed.present) {
    plumbline_put(c, (uint64_t)plumbline_scale(c, m->speed.value, 0.0, 100.0, 0, 65535), 2);
  }
  plumbline_field(c, "label");
  if (m->label.present) {
    plumbline_count(c, m->label.value.length, 255, golden_Waypoint_label_CAPACITY);
    plumbline_put(c, (uint64_t)m->label.value.length, 1);
    if (c->status == PLUMBLINE_OK) plumbline_put_text(c, m->label.value.text, m->label.value.length, false);
  }
}

static inline void golden_Waypoint_read(plumbline_cursor *c, golden_Waypoint_t *m) {
  plumbline_field(c, "(presence vector)");
  uint64_t presence = plumbline_get(c, 1);
  plumbline_field(c, "latitude");
  m->latitude = plumbline_multiply(c, plumbline_unscale(plumbline_signed(plumbline_get(c, 4), 32), -90.0, 90.0, -2147483647, 2147483647), 0.017453292519943295);
  plumbline_field(c, "speed");
  if (presence & UINT64_C(0x1)) {
    m->speed.value = plumbline_unscale((int64_t)plumbline_get(c, 2), 0.0, 100.0, 0, 65535);
    m->speed.present = true;
  }
  plumbline_field(c, "label");
  if (presence & UINT64_C(0x2)) {
    m->label.value.length = plumbline_length(c, plumbline_get(c, 1), 255, golden_Waypoint_label_CAPACITY, 1);
    plumbline_get_text(c, m->label.value.text, m->label.value.length, false);
    m->label.present = true;
  }
}

/* ---- The functions to call ---- */

/* Writes the message and sets *size. `error` may be NULL. */
static inline plumbline_status golden_Waypoint_pack(
    const golden_Waypoint_t *message, uint8_t *out, size_t capacity, size_t *size,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(out, NULL, capacity, false);
  golden_Waypoint_write(&c, message);
  return plumbline_close(&c, size, error);
}

/* Reads the message that the bytes start with. If `used` is NULL, anything may follow; otherwise it
 * is set to the bytes read. `error` may be NULL. After a failure, the message is not to be used. */
static inline plumbline_status golden_Waypoint_unpack(
    golden_Waypoint_t *message, const uint8_t *in, size_t size, size_t *used,
    plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  memset(message, 0, sizeof *message);
  golden_Waypoint_read(&c, message);
  return plumbline_close(&c, used, error);
}

/* Writes a header and the message. The header's code must be this message's, as
 * plumbline_jaus_header_of makes it; its data_size is worked out. */
static inline plumbline_status golden_Waypoint_pack_packet(
    const golden_Waypoint_t *message, const plumbline_jaus_header *header,
    uint8_t *out, size_t capacity, size_t *size, plumbline_error *error) {
  plumbline_cursor c = plumbline_open(out, NULL, capacity, false);
  plumbline_jaus_holds(&c, header, golden_Waypoint_ID);
  plumbline_skip(&c, PLUMBLINE_JAUS_HEADER_SIZE);
  golden_Waypoint_write(&c, message);
  plumbline_jaus_finish(&c, header);
  return plumbline_close(&c, size, error);
}

/* Reads the packet that the bytes start with, which takes 16 + header->data_size of them. */
static inline plumbline_status golden_Waypoint_unpack_packet(
    golden_Waypoint_t *message, plumbline_jaus_header *header,
    const uint8_t *in, size_t size, plumbline_error *error) {
  plumbline_cursor c = plumbline_open(NULL, in, size, false);
  memset(message, 0, sizeof *message);
  plumbline_jaus_get_header(&c, header);
  plumbline_jaus_holds(&c, header, golden_Waypoint_ID);
  golden_Waypoint_read(&c, message);
  return plumbline_close(&c, NULL, error);
}

#endif
