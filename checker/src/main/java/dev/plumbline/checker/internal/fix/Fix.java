package dev.plumbline.checker.internal.fix;

import java.util.List;

/**
 * The edits that fix one finding.
 *
 * @param isSure false if a name or a comment may be what is wrong, and not the code
 */
public record Fix(List<Edit> edits, boolean isSure) {}
