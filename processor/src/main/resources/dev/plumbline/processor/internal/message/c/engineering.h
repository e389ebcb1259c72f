/* Engineering notation: a sign byte, a whole part and a decimal fraction of `width` bytes each, and
 * the letter of an SI prefix. */
static inline double plumbline_power_of_ten(int exponent) {
  volatile double power = 1;
  for (int i = 0; i < exponent; i++) power = power * 10;
  return power;
}

/* value * 10^k, rounded half to even from the exact binary value. The result is below 2^41. */
static inline uint64_t plumbline_decimal(double value, int k) {
  const uint64_t limb = (UINT64_C(1) << 48) - 1;
  uint64_t bits = plumbline_double_bits(value);
  uint64_t m = plumbline_bits(bits, 0, 52) | UINT64_C(1) << 52;
  uint64_t twice, cut = 0;
  /* Twice the result is m * 5^k / 2^shift. */
  int shift = 1074 - (int)(bits >> 52) - k;
  if (k >= 0) {
    uint64_t low = m & limb, middle = m >> 48, high = 0;
    for (int i = 0; i < k; i++) {
      low *= 5;
      middle = middle * 5 + (low >> 48);
      high = high * 5 + (middle >> 48);
      low &= limb;
      middle &= limb;
    }
    for (; shift >= 48; shift -= 48) {
      cut |= low;
      low = middle;
      middle = high;
      high = 0;
    }
    cut |= low & ((UINT64_C(1) << shift) - 1);
    twice = middle << (48 - shift) | low >> shift;
  } else {
    uint64_t divisor = 1;
    for (int i = 0; i < -k; i++) divisor *= 5;
    for (twice = m / divisor, cut = m % divisor; shift < 0; shift++) {
      twice = twice * 2 + cut * 2 / divisor;
      cut = cut * 2 % divisor;
    }
    cut |= twice & ((UINT64_C(1) << shift) - 1);
    twice >>= shift;
  }
  return (twice >> 1) + ((twice & 1) != 0 && (cut != 0 || (twice & 2) != 0));
}

static inline void plumbline_put_engineering(plumbline_cursor *c, double value, unsigned width) {
  static const double sizes[] = {1e-24, 1e-21, 1e-18, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1,
                                 1e3,   1e6,   1e9,   1e12,  1e15,  1e18, 1e21, 1e24};
  int decimals = width == 1 ? 2 : width == 2 ? 4 : 9;
  uint64_t one = (uint64_t)plumbline_power_of_ten(decimals), limit = width == 1 ? 256 : 1000;
  for (int prefix = 0; prefix < 17; prefix++) {
    if (!(plumbline_abs(value) < (double)limit * sizes[prefix])) continue;
    uint64_t digits = plumbline_decimal(plumbline_abs(value), decimals + 24 - 3 * prefix);
    if (digits / one >= limit) continue;
    plumbline_put(c, value < 0 && digits != 0, 1);
    plumbline_put(c, digits / one, width);
    plumbline_put(c, digits % one, width);
    plumbline_put(c, (uint8_t)"yzafpnum kMGTPEZY"[digits == 0 ? 8 : prefix], 1);
    return;
  }
  plumbline_check(c, false, PLUMBLINE_RANGE);
}

static inline double plumbline_get_engineering(plumbline_cursor *c, unsigned width) {
  static const char letters[] = "yzafpnum kMGTPEZYcd\0th";
  int decimals = width == 1 ? 2 : width == 2 ? 4 : 9, index = 0;
  uint64_t one = (uint64_t)plumbline_power_of_ten(decimals);
  uint64_t sign = plumbline_get(c, 1);
  uint64_t whole = plumbline_get(c, width);
  uint64_t fraction = plumbline_get(c, width);
  uint64_t letter = plumbline_get(c, 1);
  bool negative = sign == 1 || sign == '1' || sign == '-';
  while (index < 22 && (uint8_t)letters[index] != letter) index++;
  plumbline_check(c, negative || sign == 0 || sign == '0' || sign == '+', PLUMBLINE_FORMAT);
  if (!plumbline_check(c, fraction < one && index < 22, PLUMBLINE_FORMAT)) return 0;
  int exponent = (index < 17 ? 3 * index - 24 : index - 19) - decimals;
  int size = exponent < 0 ? -exponent : exponent, first = size < 22 ? size : 22;
  double power = plumbline_power_of_ten(first), rest = plumbline_power_of_ten(size - first);
  uint64_t digits = whole * one + fraction;
  double value = exponent < 0 ? (double)digits / power / rest : (double)digits * power * rest;
  return negative && digits != 0 ? -value : value;
}
