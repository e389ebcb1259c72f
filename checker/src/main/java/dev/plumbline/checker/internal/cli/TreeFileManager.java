package dev.plumbline.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Gives javac the tree as its source path, keeps what is generated in memory, and lets it load no
 * code: javac would otherwise start any plugin that it finds on the class path.
 */
final class TreeFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, List<JavaFileObject>> packages = new HashMap<>();
  private final Map<JavaFileObject, String> names = new HashMap<>();

  TreeFileManager(JavaFileManager standard, Map<String, ParsedFile> types) {
    super(standard);
    types.forEach(
        (type, file) -> {
          // A file goes by the type that it is named for, and its other types come with it.
          String simple = type.substring(type.lastIndexOf('.') + 1);
          if (file.source().getName().endsWith("/" + simple + ".java")) {
            names.put(file.source(), type);
          } else {
            names.putIfAbsent(file.source(), type);
          }
          packages.computeIfAbsent(file.packageName(), key -> new ArrayList<>()).add(file.source());
        });
  }

  @Override
  public boolean hasLocation(JavaFileManager.Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      JavaFileManager.Location location, String packageName, Set<Kind> kinds, boolean recurse)
      throws IOException {
    return location == StandardLocation.SOURCE_PATH
        ? packages.getOrDefault(packageName, List.of())
        : super.list(location, packageName, kinds, recurse);
  }

  @Override
  public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
    String name = names.get(file);
    return name != null ? name : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }

  @Override
  public ClassLoader getClassLoader(JavaFileManager.Location location) {
    return new URLClassLoader(new URL[0], ClassLoader.getPlatformClassLoader());
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      JavaFileManager.Location location, String name, Kind kind, @Nullable FileObject sibling) {
    return new Generated(name.replace('.', '/') + kind.extension, kind);
  }

  @Override
  public FileObject getFileForOutput(
      JavaFileManager.Location location, String folder, String name, @Nullable FileObject sibling) {
    return new Generated(folder.replace('.', '/') + "/" + name, Kind.OTHER);
  }

  private static final class Generated extends SimpleJavaFileObject {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Generated(String path, Kind kind) {
      super(URI.create("generated:/" + URLEncoder.encode(path, UTF_8)), kind);
    }

    @Override
    public OutputStream openOutputStream() {
      return bytes;
    }

    @Override
    public Writer openWriter() {
      return new OutputStreamWriter(bytes, UTF_8);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return bytes.toString(UTF_8);
    }
  }
}
