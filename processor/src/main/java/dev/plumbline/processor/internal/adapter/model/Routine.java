package dev.plumbline.processor.internal.adapter.model;

import java.util.List;

/**
 * A generated method.
 *
 * @param signature its name and types
 * @param overrides whether it implements a method of the adapter; if not, it is private
 * @param steps its body
 */
public record Routine(Signature signature, boolean overrides, List<Step> steps) {}
