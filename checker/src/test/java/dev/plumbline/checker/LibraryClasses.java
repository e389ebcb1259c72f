package dev.plumbline.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The classes of some jars that the build has copied, and of the running JDK, read unloaded. */
final class LibraryClasses implements AutoCloseable {
  private static final Path COPIES = Path.of("target/dependency");

  /** A method, a constructor, or a field, whose name starts with a dot. */
  record Member(String name, List<Type> parameters, Type result) {}

  record Declared(String name, List<String> supertypes, List<Member> members) {}

  private final List<FileSystem> jars = new ArrayList<>();
  private final Map<String, Optional<Declared>> read = new HashMap<>();

  /** Adds the jar or Android archive {@code group:artifact:version}, ahead of the earlier ones. */
  void add(String coordinates) throws IOException {
    String name = coordinates.substring(coordinates.indexOf(':') + 1).replace(':', '-');
    Path jar = COPIES.resolve(name + ".jar");
    Path archive = COPIES.resolve(name + ".aar");
    if (Files.exists(archive)) {
      jars.add(0, FileSystems.newFileSystem(archive));
      jar = jars.get(0).getPath("classes.jar");
    } else if (!Files.exists(jar)) {
      throw new IOException("List " + coordinates + " under maven-dependency-plugin in pom.xml");
    }
    jars.add(0, FileSystems.newFileSystem(jar));
    read.clear();
  }

  /** Finds a class by its name in source, such as {@code java.util.Map.Entry}. */
  Optional<Declared> find(String name) {
    return read.computeIfAbsent(name, this::load);
  }

  boolean isSubtype(String name, String of) {
    return name.equals(of)
        || find(name).stream()
            .flatMap(type -> type.supertypes().stream())
            .anyMatch(parent -> isSubtype(parent, of));
  }

  static String sourceName(Type type) {
    return type.getClassName().replace('$', '.');
  }

  private Optional<Declared> load(String name) {
    String file = name.replaceAll("(?<=\\b[A-Z]\\w{0,99})\\.", "\\$").replace('.', '/') + ".class";
    try {
      for (FileSystem jar : jars) {
        if (Files.exists(jar.getPath(file))) {
          return Optional.of(parse(name, Files.readAllBytes(jar.getPath(file))));
        }
      }
      try (InputStream in = ClassLoader.getSystemResourceAsStream(file)) {
        return in == null ? Optional.empty() : Optional.of(parse(name, in.readAllBytes()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Declared parse(String name, byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    List<String> supertypes = new ArrayList<>(List.of(reader.getInterfaces()));
    if (reader.getSuperName() != null) {
      supertypes.add(reader.getSuperName());
    }
    supertypes.replaceAll(parent -> sourceName(Type.getObjectType(parent)));
    List<Member> members = new ArrayList<>();
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public FieldVisitor visitField(
              int access, String field, String type, String signature, Object value) {
            if (isApi(access)) {
              members.add(new Member("." + field, List.of(), Type.getType(type)));
            }
            return super.visitField(access, field, type, signature, value);
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String method, String type, String signature, String[] exceptions) {
            if (isApi(access)) {
              List<Type> parameters = List.of(Type.getArgumentTypes(type));
              members.add(new Member(method, parameters, Type.getReturnType(type)));
            }
            return super.visitMethod(access, method, type, signature, exceptions);
          }
        },
        ClassReader.SKIP_CODE);
    return new Declared(name, supertypes, members);
  }

  private static boolean isApi(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && (access & Opcodes.ACC_SYNTHETIC) == 0;
  }

  @Override
  public void close() throws IOException {
    for (FileSystem jar : jars) {
      jar.close();
    }
  }
}
