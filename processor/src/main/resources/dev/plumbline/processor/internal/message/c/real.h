#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "This message needs IEEE 754 arithmetic: compile without -ffast-math."
#endif
#if defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2
#error "x87 arithmetic rounds twice, which changes bytes: compile with -msse2 -mfpmath=sse."
#endif
typedef char plumbline_needs_64_bit_doubles_and_constants
    [sizeof(float) == 4 && sizeof(double) == 8 && sizeof(1.0) == 8 ? 1 : -1];

static inline double plumbline_double_of(uint64_t bits) {
  double value;
  memcpy(&value, &bits, 8);
  return value;
}

static inline uint64_t plumbline_double_bits(double value) {
  uint64_t bits;
  memcpy(&bits, &value, 8);
  return bits;
}

static inline float plumbline_float_of(uint64_t word) {
  uint32_t bits = (uint32_t)word;
  float value;
  memcpy(&value, &bits, 4);
  return value;
}

static inline uint64_t plumbline_float_bits(float value) {
  uint32_t bits;
  memcpy(&bits, &value, 4);
  return bits;
}

static inline double plumbline_nan(void) { return plumbline_double_of(UINT64_C(0x7FF8) << 48); }

static inline double plumbline_infinity(void) { return plumbline_double_of(UINT64_C(0x7FF) << 52); }

static inline double plumbline_abs(double value) {
  return plumbline_double_of(plumbline_double_bits(value) & UINT64_MAX >> 1);
}

static inline bool plumbline_is_nan(double value) {
  return plumbline_double_bits(plumbline_abs(value)) > UINT64_C(0x7FF) << 52;
}

static inline bool plumbline_is_finite(double value) {
  return plumbline_abs(value) < plumbline_infinity();
}

/* Passes a result through a volatile, so that no compiler can fuse its operation with the next into
 * one instruction that rounds once, where Java rounds twice. */
static inline double plumbline_unfused(double result) {
  volatile double stored = result;
  return stored;
}

static inline double plumbline_no_overflow(plumbline_cursor *c, double value, double result) {
  plumbline_check(c, plumbline_is_finite(result) || !plumbline_is_finite(value), PLUMBLINE_RANGE);
  return result;
}

/* The steps of a change of unit. Each rounds as Java does, and fails if it overflows. */
static inline double plumbline_add(plumbline_cursor *c, double value, double offset) {
  return plumbline_no_overflow(c, value, plumbline_unfused(value + offset));
}

static inline double plumbline_subtract(plumbline_cursor *c, double value, double offset) {
  return plumbline_no_overflow(c, value, plumbline_unfused(value - offset));
}

static inline double plumbline_multiply(plumbline_cursor *c, double value, double factor) {
  return plumbline_no_overflow(c, value, plumbline_unfused(value * factor));
}

static inline double plumbline_divide(plumbline_cursor *c, double value, double divisor) {
  return plumbline_no_overflow(c, value, plumbline_unfused(value / divisor));
}

static inline float plumbline_narrow(plumbline_cursor *c, double value) {
  /* Halfway from the largest float to 2^128. */
  bool fits = !plumbline_is_finite(value) || plumbline_abs(value) < 3.4028235677973366e38;
  return plumbline_check(c, fits, PLUMBLINE_RANGE) ? (float)value : 0.0f;
}

/* The nearest integer, with ties away from zero. */
static inline int64_t plumbline_round(plumbline_cursor *c, double value) {
  bool fits = value >= -9223372036854775808.0 && value < 9223372036854775808.0;
  if (!plumbline_check(c, fits, PLUMBLINE_RANGE)) return 0;
  int64_t whole = (int64_t)value;
  double rest = value - (double)whole;
  return whole + (rest >= 0.5) - (rest <= -0.5);
}

/* A heading, or 0 if it is from `least` to `most`, and so stands for a whole turn. */
static inline double plumbline_wrap_real(double value, double least, double most) {
  return value >= least && value <= most ? 0.0 : value;
}
