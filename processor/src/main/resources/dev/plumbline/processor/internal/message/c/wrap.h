/* Replaces an integer at the end of a circle by another for the same direction. */
static inline int64_t plumbline_wrap(int64_t value, int64_t from, int64_t to) {
  return value == from ? to : value;
}
