package dev.plumbline.checker.internal.sources.library;

import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.javac.MissingLibraries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shipped files as outlines of their libraries, for an audit that lacks the jars. */
public final class LibraryOutlines implements MissingLibraries {
  private static final int MAX_SUPERTYPES = 8;

  private final TagFiles files = new TagFiles();
  private final Map<String, List<TagLine>> linesByClass = new HashMap<>();
  private final Map<List<Object>, String> resolved = new HashMap<>();

  @Override
  public boolean hasClass(String name) {
    return !lines(name).isEmpty();
  }

  @Override
  public @Nullable Member find(String className, String name, @Nullable List<Type> parameters) {
    Member member = find(className, name, parameters, 0);
    return member != null && member.type().equals("this")
        ? new Member(member.owner(), className)
        : member;
  }

  private @Nullable Member find(
      String owner, String name, @Nullable List<Type> parameters, int depth) {
    List<TagLine> lines = lines(owner);
    TagLine line =
        parameters == null
            ? LibraryTags.find(lines, "." + name)
            : LibraryTags.find(lines, name, parameters);
    if (line != null) {
      String type = line.resultType();
      return new Member(owner, type.isEmpty() ? type : resolve(type, line, owner));
    }
    for (TagLine each :
        depth == MAX_SUPERTYPES || name.equals("<init>") ? List.<TagLine>of() : lines) {
      for (String supertype : each.supertypes()) {
        Member inherited = find(resolve(supertype, each, owner), name, parameters, depth + 1);
        if (inherited != null) {
          return inherited;
        }
      }
    }
    return null;
  }

  private List<TagLine> lines(String className) {
    return linesByClass.computeIfAbsent(className, files::linesOf);
  }

  private String resolve(String name, TagLine line, String owner) {
    return resolved.computeIfAbsent(
        List.of(name, line.file(), owner), key -> files.resolve(name, line, owner));
  }
}
