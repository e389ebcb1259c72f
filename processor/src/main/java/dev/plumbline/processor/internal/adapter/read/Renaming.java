package dev.plumbline.processor.internal.adapter.read;

/**
 * A {@code @Rename}, as written.
 *
 * @param from empty for the whole source
 * @param to empty for the whole result
 * @param via empty for none
 */
public record Renaming(String from, String to, String via) {}
