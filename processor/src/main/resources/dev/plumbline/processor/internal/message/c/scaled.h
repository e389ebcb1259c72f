/* A JAUS scaled integer: `least` stands for lo, and `most` for hi. A value that passes a limit by
 * no more than a float's rounding counts as that limit. */
static inline int64_t plumbline_scale(plumbline_cursor *c, double value, double lo, double hi,
                                      int64_t least, int64_t most) {
  double largest = plumbline_abs(lo) > plumbline_abs(hi) ? plumbline_abs(lo) : plumbline_abs(hi);
  double slack = largest / 16777216 < (hi - lo) / 1024 ? largest / 16777216 : (hi - lo) / 1024;
  double bias = least < 0 ? (lo + hi) / 2 : lo;
  if (!plumbline_check(c, value >= lo - slack && value <= hi + slack, PLUMBLINE_RANGE)) return 0;
  double scaled = plumbline_steps(value, -bias, (double)(most - least), hi - lo, -0.0);
  int64_t raw = plumbline_round(c, scaled);
  return raw < least ? least : raw > most ? most : raw;
}

static inline double plumbline_unscale(int64_t raw, double lo, double hi, int64_t least,
                                       int64_t most) {
  double bias = least < 0 ? (lo + hi) / 2 : lo;
  if (raw == least || raw == most) return raw == least ? lo : hi;
  return plumbline_steps((double)raw, -0.0, hi - lo, (double)(most - least), bias);
}
