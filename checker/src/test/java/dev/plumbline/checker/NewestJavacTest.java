package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * javac's internals change between releases, and a reference that no longer links crashes a user's
 * build. This resolves every internal class, field and method that the checker names against a
 * newer javac than any JDK that the tests run on.
 */
class NewestJavacTest {
  private static final Path JAVAC = Path.of("target/dependency/newest-javac.jar");

  // The tags of constant pool entries.
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  /** A class, or with a name and descriptor one of its members. */
  private record Reference(String owner, String member, boolean viaInterface) {}

  @Test
  void everyReferenceToJavacLinks() throws IOException, URISyntaxException {
    Set<Reference> references = new HashSet<>();
    Path classes =
        Path.of(CheckerProcessor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        references.addAll(referencesOf(new ClassReader(Files.readAllBytes(file))));
      }
    }
    assertThat(references.size()).isGreaterThan(200);
    assertThat(broken(references)).isEmpty();
  }

  @Test
  void aConstructorThatJavacDroppedIsNoticed() throws IOException {
    Reference dropped =
        new Reference(
            "com/sun/tools/javac/util/JCDiagnostic$Error",
            "<init>(Ljava/lang/String;Ljava/lang/String;[Ljava/lang/Object;)V",
            false);
    assertThat(broken(Set.of(dropped))).containsExactly(dropped);
  }

  private static List<Reference> referencesOf(ClassReader file) {
    List<Reference> found = new ArrayList<>();
    char[] buffer = new char[file.getMaxStringLength()];
    for (int i = 1; i < file.getItemCount(); i++) {
      int at = file.getItem(i);
      int tag = at == 0 ? 0 : file.readByte(at - 1);
      if (tag == CLASS) {
        found.add(new Reference(file.readUTF8(at, buffer), "", false));
      } else if (tag == FIELD || tag == METHOD || tag == INTERFACE_METHOD) {
        int member = file.getItem(file.readUnsignedShort(at + 2));
        found.add(
            new Reference(
                file.readClass(at, buffer),
                file.readUTF8(member, buffer) + file.readUTF8(member + 2, buffer),
                tag == INTERFACE_METHOD));
      }
    }
    found.removeIf(reference -> !reference.owner.startsWith("com/sun/tools/"));
    return found;
  }

  private static List<Reference> broken(Set<Reference> references) throws IOException {
    List<Reference> broken = new ArrayList<>();
    try (FileSystem javac = FileSystems.newFileSystem(JAVAC)) {
      for (Reference reference : references) {
        if (!links(javac, reference)) {
          broken.add(reference);
        }
      }
    }
    return broken;
  }

  private static boolean links(FileSystem javac, Reference reference) throws IOException {
    if (!Files.exists(javac.getPath(reference.owner + ".class"))) {
      return false;
    }
    ClassReader owner = read(javac, reference.owner);
    boolean isInterface = (owner.getAccess() & Opcodes.ACC_INTERFACE) != 0;
    return reference.member.isEmpty()
        || ((isInterface == reference.viaInterface || !reference.member.contains("("))
            && has(javac, owner, reference.member));
  }

  private static boolean has(FileSystem javac, ClassReader type, String member) throws IOException {
    boolean found = accessibleMembers(type).contains(member);
    List<String> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    supertypes.add(type.getSuperName());
    for (String supertype : supertypes) {
      found =
          found
              || (supertype != null
                  && !member.startsWith("<init>")
                  && has(javac, read(javac, supertype), member));
    }
    return found;
  }

  private static ClassReader read(FileSystem javac, String name) throws IOException {
    Path file = javac.getPath(name + ".class");
    return Files.exists(file) ? new ClassReader(Files.readAllBytes(file)) : new ClassReader(name);
  }

  private static Set<String> accessibleMembers(ClassReader type) {
    Set<String> members = new HashSet<>();
    type.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object value) {
            add(access, name + descriptor);
            return null;
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            add(access, name + descriptor);
            return null;
          }

          private void add(int access, String member) {
            if ((access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0) {
              members.add(member);
            }
          }
        },
        ClassReader.SKIP_CODE);
    return members;
  }
}
