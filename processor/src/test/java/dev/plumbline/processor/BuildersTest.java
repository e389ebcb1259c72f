package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.Build.assertErrors;

import org.junit.jupiter.api.Test;

/** The general rule for builders, and properties that are left out. */
class BuildersTest {
  @Test
  void followsBuildersOfEachShape() {
    Build build =
        Build.ofMembers(
            """
        record Raw(@Unit("km") int range, @Unit("km") int value) {}
        static final class Copied {
          private final int range;
          private Copied(int range) { this.range = range; }
          static Maker make() { return new Maker(0); }
          record Maker(int held) {
            Maker withRange(@Si("m") int range) { return new Maker(range); }
            Copied build() { return new Copied(held); }
          }
        }
        static final class Box<V> {
          private final V value;
          private Box(V value) { this.value = value; }
          V getValue() { return value; }
          static <V> Builder<V> builder() { return new Builder<>(); }
          static final class Builder<V> {
            private V value;
            Builder<V> value(V value) { this.value = value; return this; }
            Builder<V> from(Box<V> other) { throw new IllegalStateException(); }
            Box<V> build() { return new Box<>(value); }
          }
        }
        static final class Nested {
          private final @Unit("cm") long range;
          Nested() { this(0); }
          private Nested(long range) { this.range = range; }
          static final class Builder {
            private long range;
            void setRange(long range) { this.range = range; }
            Nested build() { return new Nested(range); }
          }
        }
        static final class Bean {
          @Si("m") int range;
          static Builder builder() { throw new IllegalStateException(); }
          interface Builder { Builder range(int range); Bean build(); }
        }
        @Adapter interface A {
          Copied copied(Raw raw); Box<@Si("m") Long> box(Raw raw); List<Nested> nested(List<Raw> raw); Bean bean(Raw raw);
        }
        Object run() {
          A a = new T_AImpl();
          Raw raw = new Raw(2, 3);
          List<Nested> nested = a.nested(Arrays.asList(raw, null));
          return Arrays.asList(a.copied(raw).range, a.box(raw).value, nested.get(0).range, nested.get(1), a.bean(raw).range);
        }
        """);

    assertThat(build.run()).isEqualTo("[2000, 3000, 200000, null, 2000]");
  }

  @Test
  void leavesOutWhatIsNamed() {
    Build build =
        Build.ofMembers(
            """
        record Raw(@Unit("km") int range, int id) {}
        static class Out {
          @Si("m") int range; int id = -1; int spare = -2;
          void setMode(int mode) {} void setMode(String mode) {}
          void setPort(String port) throws java.io.IOException {}
        }
        static class Plain { int id = -1; int range; }
        @Adapter interface A {
          @Omit({"id", "spare", "mode", "port"}) Out one(Raw raw);
          List<Out> all(List<Raw> raw);
          @Omit("id") Plain same(Plain plain);
        }
        Object run() {
          Out out = new T_AImpl().all(List.of(new Raw(2, 5))).get(0);
          Plain plain = new Plain();
          plain.id = 4;
          plain.range = 6;
          Plain same = new T_AImpl().same(plain);
          return List.of(out.range, out.id, out.spare, same.id, same.range);
        }
        """);

    assertThat(build.run()).isEqualTo("[2000, -1, -2, -1, 6]");
  }

  @Test
  void leavesNothingUnsetInSilence() {
    assertErrors(
        """
        class T {
          record Raw(int id, List<String> notes) {}
          static class Bean { int id; int spare; }
          interface Extra { int id(); static B builder() { return null; } interface B { B id(int id); B mode(int m); Extra build(); } }
          interface Twice { int id(); static B builder() { return null; } interface B { B id(long id); B id(String id); Twice build(); } }
          interface Two { int id(); static B fast() { return null; } static B safe() { return null; } interface B { B id(int id); Two build(); } }
          static class Added {
            private final List<String> notes = null;
            List<String> getNotes() { return notes; }
            static B builder() { return null; }
            interface B { B id(int id); B addNote(String note); Added build(); }
          }
          interface Forked { int id(); static B builder() { return null; } interface B { Two.B id(int id); Forked build(); } }
          record Copy(int id, List<String> notes) {}
          @Adapter interface A {
            Extra extra(Raw raw); // error: adapter.missing @Omit({"mode"})
            Twice twice(Raw raw); // error: adapter.type id() of its builder
            Forked forked(Raw raw); // error: adapter.type returns another builder
          Two two(Raw raw); // error: adapter.type each give a builder
            Added added(Raw raw); // error: adapter.type the whole of 'notes'
            @Omit("sprae") Bean typo(Raw raw); // error: adapter.rename use one of 'id', 'spare'
            @Omit({"id", "spare"}) Bean none(Raw raw); // error: adapter.rename nothing would be filled
            @Omit("id") Copy copy(Raw raw); // error: adapter.rename its constructor needs a value
            @Omit("spare") List<Bean> list(List<Raw> raw); // error: adapter.rename
            @Omit("x") long number(int raw); // error: adapter.rename
          }
          @Adapter interface M {
            @Describes(Bean.class) @Omit("sprae") interface Tags {} // error: adapter.rename
          }
          @Adapter @Omit("spare") interface Whole {} // error: adapter.rename
        }
        """);
  }
}
