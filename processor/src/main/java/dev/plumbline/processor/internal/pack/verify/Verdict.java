package dev.plumbline.processor.internal.pack.verify;

import java.util.List;

/**
 * How an implementation did on one message.
 *
 * @param checks the replies that were marked
 * @param failed those that were wrong
 * @param decodes whether it offers to
 * @param encodes whether it offers to
 * @param findings one for each field and direction that is wrong
 */
record Verdict(int checks, int failed, boolean decodes, boolean encodes, List<Finding> findings) {
  /** The likely slip in one field, by its path without indexes, and a case that shows it. */
  record Finding(String field, boolean encoding, String slip, String example) {}

  /** With nothing tested, nothing has passed. */
  boolean passed() {
    return checks > 0 && failed == 0;
  }
}
