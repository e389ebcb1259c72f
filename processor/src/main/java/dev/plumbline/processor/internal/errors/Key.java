package dev.plumbline.processor.internal.errors;

import java.util.Locale;

/** The keys of the processor's errors. Their text is public and kept for good. */
public enum Key {
  ADAPTER_DECLARATION,
  ADAPTER_METHOD,
  ADAPTER_TYPE,
  ADAPTER_MISSING,
  ADAPTER_RENAME,
  ADAPTER_UNIT,
  ADAPTER_EPOCH,
  ADAPTER_FRAME,
  ADAPTER_KIND,
  ADAPTER_VARIABLE,
  ADAPTER_DATA,
  ADAPTER_DESCRIBES,
  ADAPTER_WRAPPER,
  ADAPTER_FAULT,
  MESSAGE_DECLARATION,
  MESSAGE_TYPE,
  MESSAGE_UNIT,
  MESSAGE_RANGE,
  MESSAGE_LAYOUT,
  MESSAGE_FORMAT,
  MESSAGE_FAULT,
  PACK_FOLDER,
  PACK_NAME,
  PACK_TYPE,
  PACK_FAULT,
  UNIT_INVALID;

  /** The key as users see it: {@code adapter.unit}. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
