package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.document.model.ApiFacts.DataType;
import dev.plumbline.processor.internal.document.model.ApiFacts.Member;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads a {@code @StandardInterface}, and then each type that its members lead to. */
public final class ApiReader {
  private static final int MAX_TYPES = 500;

  private ApiReader() {}

  public static ApiFacts read(
      TypeElement subject, String profile, TagReader reader, Meanings meanings) {
    Deque<TaggedType> mentioned = new ArrayDeque<>();
    ApiMemberReader members = new ApiMemberReader(reader, meanings, mentioned);
    TaggedType self = meanings.self();
    List<Member> own = members.read(subject, self, true);
    Set<DataType> types = new LinkedHashSet<>();
    Set<TaggedType> seen = new HashSet<>(Set.of(self));
    while (!mentioned.isEmpty()) {
      TaggedType use = mentioned.remove();
      mentioned.addAll(use.parts());
      if (use.classId() == null || ApiMemberReader.isJdk(use.name()) || !seen.add(use)) {
        continue;
      }
      TypeElement type = reader.elementOf(use, subject);
      boolean nested = use.name().startsWith(self.name() + ".");
      if (!nested && type.getKind() != ElementKind.RECORD && type.getKind() != ElementKind.ENUM) {
        continue;
      }
      if (types.size() == MAX_TYPES || depth(use) > 16) {
        throw new Refusal(
            Key.PACK_TYPE,
            "%s leads to more than %s types, or to type arguments more than 16 deep, by way of %s"
                .formatted(subject.getSimpleName(), MAX_TYPES, use.name()),
            "split the interface, or flatten its records");
      }
      List<Member> inUse = members.read(type, use, nested);
      ApiMemberReader aside = new ApiMemberReader(reader, meanings, new ArrayDeque<>());
      boolean tagsMatter = !inUse.equals(aside.read(type, use.withTags(Tags.NONE), nested));
      Tags tags = tagsMatter ? use.tags() : Tags.NONE;
      types.add(new DataType(new Item(use.name(), use.toString(), meanings.of(use), tags), inUse));
    }
    List<DataType> all = List.copyOf(types);
    return new ApiFacts(
        profile, own, all, ApiFingerprint.of(meanings.subject(), profile, own, all));
  }

  private static int depth(TaggedType type) {
    return 1 + type.parts().stream().mapToInt(ApiReader::depth).max().orElse(0);
  }
}
