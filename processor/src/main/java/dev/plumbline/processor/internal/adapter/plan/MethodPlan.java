package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.Signature;
import java.util.List;

/**
 * A generated method.
 *
 * @param signature its name and types
 * @param overrides whether it implements a method of the adapter; if not, it is private
 * @param statements its body
 */
public record MethodPlan(Signature signature, boolean overrides, List<Statement> statements) {}
