/* A JAUS scaled integer: `least` stands for lo, and `most` for hi. A value that passes a limit by
 * no more than a float's rounding counts as that limit. */
static inline int64_t plumbline_scale(plumbline_cursor *c, double value, double lo, double hi,
                                      int64_t least, int64_t most) {
  double largest = plumbline_abs(lo) > plumbline_abs(hi) ? plumbline_abs(lo) : plumbline_abs(hi);
  double slack = largest / 16777216 < (hi - lo) / 1024 ? largest / 16777216 : (hi - lo) / 1024;
  double bias = least < 0 ? (lo + hi) / 2 : lo;
  if (!plumbline_check(c, value >= lo - slack && value <= hi + slack, PLUMBLINE_RANGE)) return 0;
  double product = plumbline_unfused(plumbline_unfused(value - bias) * (double)(most - least));
  int64_t raw = plumbline_round(c, plumbline_unfused(product / (hi - lo)));
  return raw < least ? least : raw > most ? most : raw;
}

static inline double plumbline_unscale(int64_t raw, double lo, double hi, int64_t least,
                                       int64_t most) {
  double bias = least < 0 ? (lo + hi) / 2 : lo;
  if (raw == least || raw == most) return raw == least ? lo : hi;
  double product = plumbline_unfused((double)raw * (hi - lo));
  return plumbline_unfused(plumbline_unfused(product / (double)(most - least)) + bias);
}
