/* Whether bytes are UTF-8, with no overlong form, no surrogate and nothing past U+10FFFF. */
static inline bool plumbline_is_utf8(const char *text, size_t length) {
  for (size_t i = 0; i < length;) {
    uint32_t point = (uint8_t)text[i++];
    if (point < 0x80) continue;
    unsigned more = point >= 0xF0 ? 3 : point >= 0xE0 ? 2 : 1;
    uint32_t least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
    if (point < 0xC0 || point > 0xF4 || more > length - i) return false;
    for (point &= 0x3Fu >> more; more > 0; more--) {
      uint8_t next = (uint8_t)text[i++];
      if ((next & 0xC0) != 0x80) return false;
      point = point << 6 | (next & 0x3Fu);
    }
    if (point < least || point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF)) return false;
  }
  return true;
}

static inline size_t plumbline_before_nul(const void *bytes, size_t size) {
  size_t length = 0;
  while (length < size && ((const unsigned char *)bytes)[length] != 0) length++;
  return length;
}

static inline void plumbline_put_text(plumbline_cursor *c, const char *text, size_t length,
                                      bool utf8) {
  plumbline_check(c, !utf8 || plumbline_is_utf8(text, length), PLUMBLINE_TEXT);
  plumbline_put_bytes(c, text, length);
}

/* Reads text of a length that has been checked, and ends it with a NUL. */
static inline void plumbline_get_text(plumbline_cursor *c, char *text, size_t length, bool utf8) {
  if (!plumbline_room(c, length)) return;
  if (length > 0) memcpy(text, c->in + c->at, length);
  text[length] = 0;
  c->at += length;
  plumbline_check(c, !utf8 || plumbline_is_utf8(text, length), PLUMBLINE_TEXT);
}

static inline void plumbline_put_padded(plumbline_cursor *c, const char *text, uint32_t size,
                                        bool utf8) {
  size_t length = plumbline_count(c, plumbline_before_nul(text, size + 1), size, size);
  plumbline_put_text(c, text, length, utf8);
  plumbline_skip(c, size - (uint32_t)length);
}

static inline void plumbline_get_padded(plumbline_cursor *c, char *text, uint32_t size, bool utf8) {
  if (!plumbline_room(c, size)) return;
  size_t length = plumbline_before_nul(c->in + c->at, size);
  plumbline_get_text(c, text, length, utf8);
  plumbline_skip(c, size - (uint32_t)length);
}

static inline void plumbline_put_terminated(plumbline_cursor *c, const char *text, uint32_t max,
                                            size_t capacity, bool utf8) {
  size_t length = plumbline_count(c, plumbline_before_nul(text, capacity + 1), max, capacity);
  plumbline_put_text(c, text, length, utf8);
  plumbline_skip(c, 1);
}

static inline void plumbline_get_terminated(plumbline_cursor *c, char *text, uint32_t max,
                                            size_t capacity, bool utf8, bool needs_nul) {
  size_t left = c->size - c->at;
  size_t length = left == 0 ? 0 : plumbline_before_nul(c->in + c->at, left);
  plumbline_check(c, length < left || !needs_nul, PLUMBLINE_SHORT);
  plumbline_get_text(c, text, plumbline_count(c, length, max, capacity), utf8);
  if (length < left) plumbline_skip(c, 1);
}
