/* Each line of input is hexadecimal words: a message's index, 0 to pack or 1 to unpack, the form (0
 * bare, else 1 or 2), and then the values or the counted bytes. Each gets one line in answer. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static char line[1 << 16], *next;
static bool filling;

static uint64_t word(uint64_t value) {
  if (filling) return strtoull(next, &next, 16);
  printf(" %" PRIx64, value);
  return value;
}

static double real(double value) {
  uint64_t bits = UINT64_C(0x7FF8) << 48;
  if (value == value) memcpy(&bits, &value, 8);
  bits = word(bits);
  memcpy(&value, &bits, 8);
  return value;
}

static inline size_t text(char *bytes, size_t room, size_t length) {
  length = word(length);
  for (size_t i = 0; i < length; i++) {
    uint64_t each = word(i < room ? (uint8_t)bytes[i] : 0);
    if (i < room) bytes[i] = (char)each;
  }
  return length;
}

#define WHOLE(member) member = word(member)
#define REAL(member) member = real(member)
#define AT(array, index) array[index % (sizeof array / sizeof array[0])]

#define BARE_PACK(P) PLUMBLINE_FORMAT
#define BARE_UNPACK(P) PLUMBLINE_FORMAT
#define FRAME_PACK(P) \
  P##_pack_frame(&m, &(plumbline_mavlink_header){form, 7, 8, 9}, out, sizeof out, &size, &error)
#define FRAME_UNPACK(P) P##_unpack_frame(&m, &(plumbline_mavlink_frame){0}, in, size, &error)
#define PACKET_PACK(P) \
  P##_pack_packet(&m, \
                  &(plumbline_jaus_header){6, form - 1, false, P##_ID >= 0xD000, 2, P##_ID, \
                                           {5, 6, 7, 8}, {1, 2, 3, 4}, 0, 0, 0x1234 * (form - 1)}, \
                  out, sizeof out, &size, &error)
#define PACKET_UNPACK(P) P##_unpack_packet(&m, &(plumbline_jaus_header){0}, in, size, &error)

static uint8_t out[1 << 14];
static plumbline_error error;

static bool answer(plumbline_status status) {
  filling = false;
  if (status == PLUMBLINE_OK) printf("ok");
  else if (status == PLUMBLINE_CAPACITY) printf("capacity");
  else printf("refused %s", error.field);
  return status == PLUMBLINE_OK;
}

#define SERVE(P, ENVELOPE) \
  static void P##_serve(int form, const uint8_t *in, size_t size) { \
    static P##_t m; \
    if (in) { \
      if (answer(form ? ENVELOPE##_UNPACK(P) : P##_unpack(&m, in, size, NULL, &error))) { \
        P##_visit(&m); \
      } \
      return; \
    } \
    memset(&m, 0, sizeof m); \
    P##_visit(&m); \
    if (answer(form ? ENVELOPE##_PACK(P) : P##_pack(&m, out, P##_MAX_SIZE, &size, &error))) { \
      word(size); \
      for (size_t i = 0; i < size; i++) printf(" %02x", out[i]); \
    } \
  }

@MESSAGES@

int main(void) {
  static void (*const servers[])(int, const uint8_t *, size_t) = {@TABLE@};
  while ((next = fgets(line, sizeof line, stdin)) != NULL) {
    filling = true;
    uint64_t index = word(0), unpack = word(0), form = word(0);
    size_t size = unpack ? word(0) : 0;
    /* The input ends where its block does, so that the sanitizer sees a read past it. */
    uint8_t *block = malloc(size + 1);
    for (size_t i = 0; i < size; i++) block[i + 1] = (uint8_t)word(0);
    servers[index]((int)form, unpack ? block + 1 : NULL, size);
    free(block);
    printf("\n");
  }
  return 0;
}
