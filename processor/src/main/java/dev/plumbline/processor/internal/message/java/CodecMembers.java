package dev.plumbline.processor.internal.message.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.text.ConversionWriter;
import dev.plumbline.processor.internal.text.JavaText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** The private constants and methods of one codec, gathered as they are needed. */
final class CodecMembers {
  final ConversionWriter conversions = new ConversionWriter();

  private final String packageName;
  private final NameAllocator names = new NameAllocator();
  private final Map<CodeBlock, String> limits = new LinkedHashMap<>();
  private final Map<String, MethodSpec.Builder> methods = new LinkedHashMap<>();
  private final Map<List<Object>, String> shared = new HashMap<>();

  CodecMembers(String packageName) {
    this.packageName = packageName;
  }

  MethodBody body() {
    return new MethodBody(packageName);
  }

  /** Adds a method, and returns its name. It precedes the methods that it needs. */
  String method(String hint, Consumer<MethodSpec.Builder> definition) {
    String name = names.newName(hint);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
    methods.put(name, method);
    definition.accept(method);
    return name;
  }

  /** The same, but once for each hint and Java type. */
  String shared(String hint, Shape shape, Consumer<MethodSpec.Builder> definition) {
    return shared.computeIfAbsent(
        List.of(hint, CodecNames.of(shape.type())), key -> method(hint, definition));
  }

  /** The constant for a scaled integer. */
  String limits(WireSlot slot, Shape.Limits range) {
    CodeBlock value =
        CodeBlock.of(
            "$T.$L($L, $L, $L)",
            CodecNames.SCALED,
            slot.isUnsigned() ? "unsigned" : "signed",
            slot.bits(),
            JavaText.literal(range.lo()),
            JavaText.literal(range.hi()));
    return limits.computeIfAbsent(value, key -> "LIMITS_" + (limits.size() + 1));
  }

  void addTo(TypeSpec.Builder type) {
    limits.forEach(
        (value, name) ->
            type.addField(
                FieldSpec.builder(
                        CodecNames.SCALED, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(value)
                    .build()));
    type.addFields(conversions.constants());
    methods.values().forEach(method -> type.addMethod(method.build()));
  }
}
