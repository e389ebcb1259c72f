package dev.plumbline.processor.internal.message.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageDeclaration;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.text.GeneratedFile;
import dev.plumbline.processor.internal.types.TaggedType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The public face of a codec: its constants, its methods' signatures and its {@code INSTANCE}. */
final class CodecClass {
  private static final TypeName BYTES = TypeName.get(byte[].class);

  private final GeneratedFile file;
  private final TypeName record;
  private final MessageDeclaration declaration;
  private final ParameterSpec message;
  private final ParameterSpec out = ParameterSpec.builder(ByteBuffer.class, "out").build();
  private final ParameterSpec in = ParameterSpec.builder(ByteBuffer.class, "in").build();
  private final ParameterSpec bytes = ParameterSpec.builder(BYTES, "bytes").build();
  private final ParameterSpec order = ParameterSpec.builder(ByteOrder.class, "order").build();

  CodecClass(GeneratedFile file, TaggedType record, MessageDeclaration declaration) {
    this.file = file;
    this.record = CodecNames.of(record);
    this.declaration = declaration;
    this.message = ParameterSpec.builder(this.record, "message").build();
  }

  TypeSpec of(MessageLayout layout) {
    CodecMembers members = new CodecMembers(file.name().packageName());
    EntryPoints code = new EntryPoints(layout, members);
    TypeSpec.Builder type = constants(layout, layout.frame() == null ? null : code.decodeIntact());
    FrameLayout frame = layout.frame();
    if (frame != null) {
      type.addField(
          FieldSpec.builder(CodecNames.FRAMER, "FRAMER", PRIVATE, STATIC, FINAL)
              .initializer(code.framer(frame))
              .build());
    }
    methods(type, code.size(), code.encode(), code.decode(), code.decodeArray());
    members.addTo(type);
    return type.build();
  }

  /**
   * The class of a refused message. The build fails anyway, but with no class every use of it would
   * get a "cannot find symbol" that buries the real error.
   */
  TypeSpec standIn() {
    TypeSpec.Builder type = constants(null, null);
    CodeBlock fail =
        CodeBlock.of(
            "throw new $T($S);\n", UnsupportedOperationException.class, "left by a failed build");
    methods(type, fail, fail, fail, fail);
    return type.build();
  }

  /** With no layout, those of a stand-in. */
  private TypeSpec.Builder constants(
      @Nullable MessageLayout layout, @Nullable CodeBlock decodeIntact) {
    OptionalLong size = layout == null ? OptionalLong.of(0) : layout.fixedSize();
    // The tags have been compared in planning.
    TypeSpec.Builder type =
        file.builder("exports", "plumbline")
            .addJavadoc(
                "Encodes and decodes {@link $T}, as {@link $T} describes.\n",
                record,
                CodecNames.CODEC)
            .addField(
                constant(ClassName.get(String.class), "NAME", "The name in the specification.")
                    .initializer("$S", declaration.name())
                    .build());
    type.addField(
        constant(
                ClassName.get(String.class),
                "FINGERPRINT",
                "Stands for the layout and meaning of the bytes.")
            .initializer("$S", layout == null ? "" : layout.fingerprint())
            .build());
    if (declaration.format().maxId() >= 0) {
      type.addField(number("ID", declaration.id(), "The id, for the header."));
    }
    if (!declaration.typeHash().isEmpty()) {
      type.addField(
          constant(ClassName.get(String.class), "TYPE_HASH", "The ROS type's digest.")
              .initializer("$S", declaration.typeHash())
              .build());
    }
    size.ifPresent(n -> type.addField(number("SIZE", n, "The size in bytes, which never varies.")));
    if (declaration.format() instanceof Mavlink mavlink) {
      type.addField(
          number(
              "BASE_SIZE",
              layout == null ? 0 : mavlink.baseSize(layout),
              "The size without extensions."));
      type.addField(
          number(
              "CRC_EXTRA",
              layout == null ? 0 : mavlink.crcExtra(layout),
              "The last byte that a checksum covers."));
    }
    return type.addField(instance(decodeIntact))
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
  }

  private void methods(
      TypeSpec.Builder type,
      CodeBlock size,
      CodeBlock encode,
      CodeBlock decode,
      CodeBlock decodeArray) {
    type.addMethod(
        method("size", TypeName.INT, "The number of bytes that encoding writes.", message)
            .addCode(size)
            .build());
    MethodSpec.Builder write =
        method(
            "encode",
            TypeName.VOID,
            "Writes at the buffer's position, and moves on.",
            message,
            out);
    MethodSpec.Builder array = method("encode", BYTES, "The bytes of a message.", message);
    if (declaration.format().aligns()) {
      CodeBlock usual = EntryPoints.order(declaration.bigEndian());
      type.addMethod(write.addStatement("encode(message, out, $L)", usual).build());
      type.addMethod(array.addStatement("return encode(message, $L)", usual).build());
      write = method("encode", TypeName.VOID, "Writes in a given byte order.", message, out, order);
      array = method("encode", BYTES, "The bytes in a given order.", message, order);
    }
    type.addMethod(write.addCode(encode).build());
    type.addMethod(
        array
            .addStatement("byte[] bytes = new byte[size(message)]")
            .addStatement(
                "encode(message, $T.wrap(bytes)$L)",
                ByteBuffer.class,
                declaration.format().aligns() ? ", order" : "")
            .addStatement("return bytes")
            .build());
    type.addMethod(
        method("decode", record, "Reads at the buffer's position, and moves on.", in)
            .addCode(decode)
            .build());
    type.addMethod(
        method("decode", record, "Reads a whole array.", bytes).addCode(decodeArray).build());
  }

  private FieldSpec instance(@Nullable CodeBlock decodeIntact) {
    Format format = declaration.format();
    String face =
        format instanceof Mavlink ? "Mavlink" : format instanceof Format.Jaus ? "Jaus" : "";
    TypeName type = ParameterizedTypeName.get(CodecNames.CODEC.peerClass(face + "Codec"), record);
    TypeName token = ParameterizedTypeName.get(ClassName.get(Class.class), record);
    TypeSpec.Builder value =
        TypeSpec.anonymousClassBuilder("")
            .addSuperinterface(
                decodeIntact != null
                    ? ParameterizedTypeName.get(CodecNames.FRAMER.nestedClass("Framed"), record)
                    : type)
            .addMethod(getter("type", token, CodeBlock.of("$T.class", record)))
            .addMethod(getter("name", ClassName.get(String.class), CodeBlock.of("NAME")));
    value.addMethod(
        getter(
            "fingerprint",
            ParameterizedTypeName.get(Optional.class, String.class),
            CodeBlock.of("$T.of(FINGERPRINT)", Optional.class)));
    if (decodeIntact != null) {
      value.addMethod(getter("framer", CodecNames.FRAMER, CodeBlock.of("FRAMER")));
      value.addMethod(
          overriding("decodeIntact", record)
              .addParameter(in)
              .addParameter(TypeName.INT, "start")
              .addCode(decodeIntact)
              .build());
    }
    if (format.maxId() >= 0) {
      value.addMethod(getter("id", TypeName.INT, CodeBlock.of("ID")));
    }
    if (!declaration.typeHash().isEmpty()) {
      value.addMethod(
          getter(
              "typeHash",
              ParameterizedTypeName.get(Optional.class, String.class),
              CodeBlock.of("$T.of(TYPE_HASH)", Optional.class)));
    }
    if (format instanceof Mavlink) {
      value.addMethod(getter("crcExtra", TypeName.INT, CodeBlock.of("CRC_EXTRA")));
      value.addMethod(getter("baseSize", TypeName.INT, CodeBlock.of("BASE_SIZE")));
    }
    value
        .addMethod(forward("size", TypeName.INT, message))
        .addMethod(forward("encode", TypeName.VOID, message, out))
        .addMethod(forward("decode", record, in))
        .addMethod(forward("decode", record, bytes));
    return constant(type, "INSTANCE", "This codec as a value.")
        .initializer("$L", value.build())
        .build();
  }

  private static MethodSpec getter(String name, TypeName type, CodeBlock value) {
    return overriding(name, type).addStatement("return $L", value).build();
  }

  private MethodSpec forward(String name, TypeName type, ParameterSpec... parameters) {
    return overriding(name, type)
        .addParameters(List.of(parameters))
        .addStatement(
            "$L$T.$L($L)",
            type.equals(TypeName.VOID) ? "" : "return ",
            file.name(),
            name,
            String.join(", ", List.of(parameters).stream().map(ParameterSpec::name).toList()))
        .build();
  }

  private static MethodSpec.Builder overriding(String name, TypeName type) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(type);
  }

  private static MethodSpec.Builder method(
      String name, TypeName type, String javadoc, ParameterSpec... parameters) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(javadoc + "\n")
        .addModifiers(PUBLIC, STATIC)
        .returns(type)
        .addParameters(List.of(parameters));
  }

  private static FieldSpec number(String name, long value, String javadoc) {
    return constant(TypeName.INT, name, javadoc).initializer("$L", value).build();
  }

  private static FieldSpec.Builder constant(TypeName type, String name, String javadoc) {
    return FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL).addJavadoc(javadoc + "\n");
  }
}
