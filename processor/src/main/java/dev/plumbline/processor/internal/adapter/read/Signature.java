package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor, with its tags.
 *
 * @param name its name
 * @param parameters its parameters, in order
 * @param result null for {@code void}
 * @param varargs whether the last parameter is written with an ellipsis
 * @param thrown the checked exceptions that it declares
 */
public record Signature(
    String name,
    List<Variable> parameters,
    @Nullable TaggedType result,
    boolean varargs,
    List<TaggedType> thrown) {

  public TaggedType requireResult() {
    return Objects.requireNonNull(result, name);
  }

  public Signature with(List<Variable> others, @Nullable TaggedType otherResult) {
    return new Signature(name, List.copyOf(others), otherResult, varargs, thrown);
  }

  /** Whether the parameters of the two have the same Java types. */
  public boolean takesTheSame(Signature other) {
    return parameters.size() == other.parameters.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> parameters.get(i).type().isSameType(other.parameters.get(i).type()));
  }

  @Override
  public String toString() {
    return parameters.stream()
        .map(parameter -> parameter.type().toString())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
