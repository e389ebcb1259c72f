static inline uint64_t plumbline_magnitude(int64_t value) {
  return value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
}

static inline void plumbline_negate(uint64_t *high, uint64_t *low) {
  *low = 0 - *low;
  *high = ~*high + (*low == 0);
}

/* The integer nearest to (value * times + plus) / over, with ties away from zero, worked in 128
 * bits. `over` is positive. */
static inline int64_t plumbline_exact(plumbline_cursor *c, int64_t value, int64_t times,
                                      int64_t plus, int64_t over) {
  uint64_t a = plumbline_magnitude(value), b = plumbline_magnitude(times);
  uint64_t cross = (a >> 32) * (b & UINT32_MAX) + ((a & UINT32_MAX) * (b & UINT32_MAX) >> 32);
  uint64_t other = (a & UINT32_MAX) * (b >> 32) + (cross & UINT32_MAX);
  uint64_t high = (a >> 32) * (b >> 32) + (cross >> 32) + (other >> 32), low = a * b;
  uint64_t divisor = (uint64_t)over;
  if ((value < 0) != (times < 0)) plumbline_negate(&high, &low);
  low += (uint64_t)plus;
  high += (plus < 0 ? UINT64_MAX : 0) + (low < (uint64_t)plus);
  bool negative = (high >> 63) != 0;
  if (negative) plumbline_negate(&high, &low);
  if (!plumbline_check(c, high < divisor, PLUMBLINE_RANGE)) return 0;
  /* Long division, which leaves the quotient in `low` and the remainder in `high`. */
  for (int i = 0; i < 64; i++) {
    high = high << 1 | low >> 63;
    low <<= 1;
    if (high >= divisor) {
      high -= divisor;
      low |= 1;
    }
  }
  bool up = high >= divisor - high;
  if (!plumbline_check(c, low <= (uint64_t)INT64_MAX + negative - up, PLUMBLINE_RANGE)) return 0;
  return plumbline_signed(negative ? 0 - (low + up) : low + up, 64);
}
