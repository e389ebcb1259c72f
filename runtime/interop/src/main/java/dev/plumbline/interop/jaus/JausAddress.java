package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Wire;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A component's address, written {@code subsystem:node:component:instance}. In each part, 1 to 254
 * is assignable and 255 means all. JAUS forbids 0, but a header that has it can still be read.
 *
 * @param subsystem a vehicle, control unit or the like
 * @param node a computer in the subsystem
 * @param component a function on the node; 1 is its manager
 * @param instance which copy of the component
 */
public record JausAddress(
    @Wire(type = UINT32, bits = "24-31") int subsystem,
    @Wire(type = UINT32, bits = "16-23") int node,
    @Wire(type = UINT32, bits = "8-15") int component,
    @Wire(type = UINT32, bits = "0-7") int instance) {
  /** The part that stands for any. */
  public static final int ALL = 255;

  private static final Pattern TEXT =
      Pattern.compile("(\\d{1,3}):(\\d{1,3}):(\\d{1,3}):(\\d{1,3})");

  /** Refuses a part outside 0 to 255. */
  public JausAddress {
    Fields.requireRange("subsystem", subsystem, 0, ALL);
    Fields.requireRange("node", node, 0, ALL);
    Fields.requireRange("component", component, 0, ALL);
    Fields.requireRange("instance", instance, 0, ALL);
  }

  /**
   * Reads text such as {@code 1:255:38:1}.
   *
   * @throws IllegalArgumentException unless it has four parts from 1 to 255
   */
  public static JausAddress parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "a JAUS address is subsystem:node:component:instance, but this is \"" + text + "\"");
    }
    return new JausAddress(part(parts, 1), part(parts, 2), part(parts, 3), part(parts, 4));
  }

  /** Whether no part is 0. */
  public boolean isValid() {
    return !has(0);
  }

  /** Whether a part is {@link #ALL}. */
  public boolean isBroadcast() {
    return has(ALL);
  }

  /** Whether a packet sent to this address reaches a component. Each part is a wildcard alone. */
  public boolean reaches(JausAddress receiver) {
    return isValid()
        && covers(subsystem, receiver.subsystem)
        && covers(node, receiver.node)
        && covers(component, receiver.component)
        && covers(instance, receiver.instance);
  }

  @Override
  public String toString() {
    return subsystem + ":" + node + ":" + component + ":" + instance;
  }

  private boolean has(int part) {
    return subsystem == part || node == part || component == part || instance == part;
  }

  private static boolean covers(int part, int receiver) {
    return part == ALL || part == receiver;
  }

  private static int part(Matcher parts, int index) {
    int part = Integer.parseInt(parts.group(index));
    Fields.requireRange("part " + index + " of " + parts.group(), part, 1, ALL);
    return part;
  }
}
