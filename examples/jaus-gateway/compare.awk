# awk -f compare.awk EXPECTED OUTPUT
# EXPECTED has the line of counts, and any rows of the track, in which ? matches every value.
# A number may be off by half of JAUS's step, and by the rounding in print.

function differ(message) {
  print message >"/dev/stderr"
  failed = 1
}

function matches(got, want, tolerance) {
  if (want == "?") return 1
  if (!tolerance || got == "-" || want == "-") return got "" == want ""
  return got - want <= tolerance && want - got <= tolerance
}

BEGIN { split("0 0 0 2.3e-8 4.4e-8 0.0006 0.0034 0.0034 0.0034", tolerances) }

{ sub(/\r$/, "") }
FILENAME == ARGV[1] && $2 == "fixes;" { counts = $0; fixes = $1; next }
FILENAME == ARGV[1] { if (NF) expected[$1] = $0; next }

$2 == "fixes;" { reported = $0; next }
$1 ~ /^[0-9]+$/ {
  rows++
  if (!($1 in expected)) next
  same = split(expected[$1], want) == NF
  for (i = 1; i <= NF; i++) same = same && matches($i, want[i], tolerances[i] + 0)
  if (!same) differ("expected: " expected[$1] "\n but got: " $0)
  delete expected[$1]
}

END {
  if (counts == "" || counts != reported) differ("expected: " counts "\n but got: " reported)
  if (rows != fixes) differ("expected " fixes + 0 " rows, but got " rows + 0)
  for (row in expected) differ("missing: " expected[row])
  exit failed
}
