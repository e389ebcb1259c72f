/* The standard time stamp: int64 seconds, and int32 microseconds counted forward from them. */
static inline void plumbline_put_stamp(plumbline_cursor *c, int64_t microseconds) {
  int64_t rest = microseconds % 1000000;
  plumbline_put(c, (uint64_t)(microseconds / 1000000 - (rest < 0)), 8);
  plumbline_put(c, (uint64_t)(rest < 0 ? rest + 1000000 : rest), 4);
}

static inline int64_t plumbline_get_stamp(plumbline_cursor *c) {
  uint64_t seconds = plumbline_get(c, 8);
  uint64_t rest = plumbline_get(c, 4);
  int64_t total = plumbline_signed(seconds * 1000000 + rest, 64);
  bool fits = total / 1000000 - (total % 1000000 < 0) == plumbline_signed(seconds, 64);
  return plumbline_check(c, rest < 1000000 && fits, PLUMBLINE_RANGE) ? total : 0;
}
