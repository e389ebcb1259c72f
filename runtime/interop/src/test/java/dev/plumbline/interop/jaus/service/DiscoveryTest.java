package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static dev.plumbline.interop.jaus.service.Bench.rover;

import dev.plumbline.interop.jaus.JausAddress;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What an OpenJAUS node manager asks. The answers are worked out from RA 3.3, part 3. */
class DiscoveryTest {
  private static final JausAddress MANAGER = JausAddress.parse("7:1:1:1");

  private final Bench bench = new Bench(rover());

  @Test
  void theConfigurationIsOneComponentOnOneNode() {
    assertThat(bench.ask(packet(0x2B01, "02"))).containsExactly("4b01 0101012601");
    assertThat(bench.ask(packet(0x2B01, "03"))).containsExactly("4b01 0101012601");
    assertThat(bench.ask(packet(0x2B01, "04").wantingAck(0))).containsExactly("NAK 2b01");
  }

  @Test
  void theConfigurationCanBeSubscribedTo() {
    assertThat(bench.ask(packet(0x01F0, "8000014b010100000002")))
        .containsExactly("01f3 0000014b0000");
    bench.pass(0);
    assertThat(bench.finish()).contains("41f1 00014b00050000000101012601");
  }

  @Test
  void theServiceNamesItsNodeForTheManagerButServesNoDataInItsName() {
    assertThat(bench.ask(packet(0x2B00, "03", MANAGER)))
        .containsExactly("4b00 03ff1127526f76657200");
    assertThat(bench.ask(packet(0x2402, "ffff", MANAGER).wantingAck(0)))
        .containsExactly("NAK 2402");
  }

  @Test
  void aStandardComponentListsOnlyTheCoreServiceAndItsOwn() {
    String pose = "2600" + "01" + "0224ff010000" + "01" + "0244ff010000";
    String services = bench.ask(packet(0x2B03, "")).get(0);
    assertThat(services).startsWith("4b03 02" + "0000");
    assertThat(services).endsWith(pose);
    Bench both = new Bench(rover().velocity(Optional::empty));
    assertThat(both.ask(packet(0x2B03, "")).get(0)).matches("4b03 020000.*0424ff010000.*" + pose);
    Bench manager = new Bench(JausService.builder(MANAGER, "Rover").velocity(Optional::empty));
    assertThat(manager.ask(packet(0x2B03, "", MANAGER)).get(0))
        .endsWith("2a00" + "01" + "0424ff010000" + "01" + "0444ff010000");
  }

  @Test
  void answersAboutEventsGetNoAnswer() {
    assertThat(bench.ask(packet(0x01F3, "0000014b0000"))).isEmpty();
    assertThat(bench.ask(packet(0x01F4, "000005"))).isEmpty();
    assertThat(bench.dropped(Drop.UNSOLICITED)).isEqualTo(2);
  }
}
