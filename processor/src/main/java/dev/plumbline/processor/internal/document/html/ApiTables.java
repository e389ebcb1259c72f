package dev.plumbline.processor.internal.document.html;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.document.model.ApiFacts;
import dev.plumbline.processor.internal.document.model.ApiFacts.Member;
import dev.plumbline.processor.internal.document.model.ApiFacts.Role;
import dev.plumbline.processor.internal.document.model.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The members and data types of a {@code @StandardInterface}. */
final class ApiTables {
  private ApiTables() {}

  static String standard(ApiFacts api) {
    return api.profile().equals("ROS")
        ? "REP 103: SI units, but latitude and longitude in degrees; the frames ENU, FLU, OPTICAL and NED; Unix time; heights above the ellipsoid"
        : "DRDC TR 2005-228, section 7: SI units; the frames W, W_UTM, L and JAUS; Unix time";
  }

  static Html types(ApiFacts api) {
    List<Html> all = new ArrayList<>();
    for (ApiFacts.DataType type : api.types()) {
      Item item = type.item();
      all.add(
          Html.of(
              "<h3>%s%s</h3>\n<div class=\"intro\">%s</div>%s",
              item.type(),
              Cells.allTags(item),
              Html.paragraphs(item.meaning()),
              members(type.members(), item.name())));
    }
    return Html.of("%s", all);
  }

  static Html members(List<Member> members, String owner) {
    List<Html> constants = new ArrayList<>();
    List<Html> entries = new ArrayList<>();
    // Fields first, or they would seem to belong to the method above them.
    for (Member member : members) {
      if (member.role() == Role.CONSTANT) {
        constants.add(Cells.row(Cells.nameCell(member.name()), Html.paragraphs(member.meaning())));
      } else if (member.role() == Role.FIELD) {
        member.items().forEach(item -> entries.add(entry(item)));
      }
    }
    for (Member member : members) {
      if (member.role() == Role.METHOD || member.role() == Role.CONSTRUCTOR) {
        entries.add(heading(member, owner));
        member.items().forEach(item -> entries.add(entry(item)));
      }
    }
    return Html.of(
        "%s%s",
        Cells.table(constants, "Constant|Meaning", 20, 80),
        Cells.table(entries, "Name|Type|Unit|Frame, epoch, kind|Meaning", 20, 17, 10, 22, 31));
  }

  private static Html heading(Member method, String owner) {
    return Html.of(
        "<tbody class=\"group\"><tr><td colspan=\"5\"><span class=\"name\">%s(%s)</span> %s %s%s</td></tr></tbody>\n",
        method.name(),
        method.parameters().stream()
            .map(each -> each.item().name())
            .collect(Collectors.joining(", ")),
        Cells.labelled(
            "throws",
            method.exceptions().isEmpty() ? null : String.join(", ", method.exceptions())),
        Cells.labelled(
            "inherited from", method.declaredIn().equals(owner) ? null : method.declaredIn()),
        Html.paragraphs(method.meaning()));
  }

  private static Html entry(Item item) {
    return Cells.row(
        Cells.nameCell(item.name()),
        item.type(),
        Cells.unit(item.tag(Facet.UNIT)),
        Cells.reference(item),
        Html.paragraphs(item.meaning()));
  }
}
