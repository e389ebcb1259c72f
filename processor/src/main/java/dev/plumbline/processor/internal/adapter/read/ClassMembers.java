package dev.plumbline.processor.internal.adapter.read;

import java.util.List;
import java.util.Set;

/**
 * The members of a class that generated code can use, inherited ones too, with the tags of a use.
 *
 * @param methods instance methods, without those of {@code Object}
 * @param fields instance fields
 * @param finalFields the names of those that cannot be assigned
 * @param hiddenFields the other instance fields, which may hold the tags of a property
 * @param constructors none for an abstract or inner class
 */
public record ClassMembers(
    List<Signature> methods,
    List<Variable> fields,
    Set<String> finalFields,
    List<Variable> hiddenFields,
    List<Signature> constructors) {}
