/* sum / over, without first rounding the sum to 53 bits. */
static inline double plumbline_quotient(int64_t sum, int64_t over) {
  if (sum >= -(INT64_C(1) << 53) && sum <= INT64_C(1) << 53) return (double)sum / (double)over;
  int64_t whole = sum / over, low = whole % 1024;
  double fraction = plumbline_unfused((double)(sum % over) / (double)over);
  return (double)(whole - low) + plumbline_unfused(fraction + (double)low);
}
