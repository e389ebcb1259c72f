package dev.plumbline.checker.internal.cli;

import org.jspecify.annotations.Nullable;

/** Something about the check itself, chiefly what it could not cover. */
record Note(Cause cause, @Nullable Location location, String text) {
  /** Why a note is made. The ids are those of SARIF's notifications. */
  enum Cause {
    NO_SOURCES("source.none", true),
    UNREADABLE("source.unreadable", true),
    SYNTAX("source.syntax", true),
    DEPENDENCIES("dependency.missing", true),
    JAVA_ERROR("source.error", true),
    FAULT("checker.fault", true),
    ENCODING("source.encoding", false),
    SKIPPED("source.skipped", false);

    final String id;

    /** Whether code that the user asked about went unchecked. */
    final boolean isGap;

    Cause(String id, boolean isGap) {
      this.id = id;
      this.isGap = isGap;
    }
  }
}
