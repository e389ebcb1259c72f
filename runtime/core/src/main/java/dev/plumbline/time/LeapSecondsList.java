package dev.plumbline.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the leap-seconds.list of the IERS and NIST. A row is an NTP second and the TAI − UTC that
 * holds from then on. Three comments carry data: {@code #$} the last update, {@code #@} the expiry,
 * and {@code #h} a SHA-1 of the digits of those two and of the rows.
 */
final class LeapSecondsList {
  /** In bytes or characters. The published files have 5 to 11 kB. */
  static final int MAX_SIZE = 1 << 18;

  private static final Pattern ROW =
      Pattern.compile("(\\d{1,11}) (\\d{1,4}) ?(#.*)?", Pattern.DOTALL);
  private static final Pattern DATE = Pattern.compile("#[$@] ?(\\d{1,11}) ?(#.*)?", Pattern.DOTALL);
  private static final Pattern HASH = Pattern.compile("#h( \\p{XDigit}{1,8}){5}");

  /** Editors leave no-break spaces, byte-order marks and DOS's end-of-file mark. */
  private static final Pattern BLANKS = Pattern.compile("[\\h\\f\\x{FEFF}\\x1A]+");

  private final String name;
  private final List<Long> starts = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();
  private final StringBuilder rowDigits = new StringBuilder();
  private String updated = "";
  private String expires = "";
  private String hash = "";
  private int hashLine;
  private int line;

  private LeapSecondsList(String name) {
    this.name = name;
  }

  static LeapSeconds read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_SIZE + 1);
      checkSize(file.toString(), bytes.length);
      return parse(file.toString(), decode(bytes));
    }
  }

  static LeapSeconds parse(String name, String text) {
    checkSize(name, text.length());
    LeapSecondsList list = new LeapSecondsList(name);
    text.lines().forEachOrdered(list::add);
    return list.finish();
  }

  private static void checkSize(String name, int size) {
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException(name + ": over 256 KiB, so not a leap-seconds.list");
    }
  }

  private static String decode(byte[] bytes) {
    // A list starts with an ASCII character, so UTF-16 shows even without a byte-order mark.
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      return new String(bytes, UTF_16BE);
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      return new String(bytes, UTF_16LE);
    }
    // The data is ASCII, so a wrong guess at a code page can only garble comments.
    String text = new String(bytes, UTF_8);
    return text.indexOf(0xFFFD) < 0 ? text : new String(bytes, ISO_8859_1);
  }

  private void add(String raw) {
    line++;
    String text = BLANKS.matcher(raw).replaceAll(" ").strip();
    if (text.startsWith("#$")) {
      updated = date(text, updated);
    } else if (text.startsWith("#@")) {
      expires = date(text, expires);
    } else if (text.startsWith("#h ")) {
      once(hash, "#h");
      hash = match(HASH, text, "#h and five hexadecimal words").group().substring(3);
      hashLine = line;
    } else if (!text.isEmpty() && !text.startsWith("#")) {
      Matcher row = match(ROW, text, "NTP seconds and TAI-UTC, like \"3692217600 37\"");
      addRow(instant(row.group(1)), Integer.parseInt(row.group(2)));
      rowDigits.append(row.group(1)).append(row.group(2));
    }
  }

  private String date(String text, String earlier) {
    String mark = text.substring(0, 2);
    once(earlier, mark);
    return match(DATE, text, mark + " and a date in NTP seconds").group(1);
  }

  private void addRow(Instant start, int offset) {
    long second = start.getEpochSecond();
    int last = starts.size() - 1;
    if (last < 0) {
      if (second != 63_072_000 || offset != 10) {
        throw refusal(line, "the first row must be that of 1972, \"2272060800 10\"");
      }
    } else if (second <= starts.get(last)) {
      throw refusal(line, start + " is not later than the row before");
    } else if (!LeapSeconds.startsMonth(second)) {
      throw refusal(line, start + " is not the start of a month");
    } else if (Math.abs(offset - offsets.get(last)) != 1) {
      throw refusal(
          line, "TAI-UTC goes from " + offsets.get(last) + " to " + offset + ", not by one second");
    }
    starts.add(second);
    offsets.add(offset);
  }

  private LeapSeconds finish() {
    if (starts.isEmpty() || expires.isEmpty()) {
      throw new IllegalArgumentException(
          name + (starts.isEmpty() ? ": no rows of leap seconds" : ": no expiry line, #@"));
    }
    LeapSeconds table =
        new LeapSeconds(
            starts.stream().mapToLong(Long::longValue).toArray(),
            offsets.stream().mapToInt(Integer::intValue).toArray(),
            instant(expires));
    if (!hash.isEmpty()) {
      checkHash();
    } else if (table.isCutShort()) {
      // The hash comes last, so a broken download loses it along with the newest rows.
      throw refusal(line, "the list is cut short: it lacks leap seconds from before its expiry");
    }
    return table;
  }

  private void checkHash() {
    ByteBuffer digest;
    try {
      byte[] digits = (updated + expires + rowDigits).getBytes(UTF_8);
      digest = ByteBuffer.wrap(MessageDigest.getInstance("SHA-1").digest(digits));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform must have SHA-1", e);
    }
    // Words are compared as numbers, because the publishers drop their leading zeros.
    for (String word : hash.split(" ", -1)) {
      if (Integer.parseUnsignedInt(word, 16) != digest.getInt()) {
        throw refusal(
            hashLine,
            "the hash does not match: get the list again, or delete this line if you edited it");
      }
    }
  }

  private void once(String earlier, String mark) {
    if (!earlier.isEmpty()) {
      throw refusal(line, "a second " + mark + " line");
    }
  }

  private Matcher match(Pattern pattern, String text, String expected) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      String head = text.length() <= 60 ? text : text.substring(0, 60) + "...";
      String shown = head.replaceAll("\\p{Cc}", "?");
      throw refusal(line, "expected " + expected + ", but found \"" + shown + "\"");
    }
    return matcher;
  }

  private static Instant instant(String ntpSeconds) {
    return new NtpTime(Long.parseLong(ntpSeconds), 0).toInstant();
  }

  private IllegalArgumentException refusal(int at, String cause) {
    return new IllegalArgumentException(name + ", line " + at + ": " + cause);
  }
}
