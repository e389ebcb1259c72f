static inline double plumbline_valid(plumbline_cursor *c, double value, double min, double max) {
  return plumbline_check(c, value >= min && value <= max, PLUMBLINE_RANGE) ? value : 0;
}
