package dev.plumbline.processor;

import static dev.plumbline.processor.Build.assertErrors;

import org.junit.jupiter.api.Test;

class RefusalsTest {
  @Test
  void tags() {
    assertErrors(
        """
        @Adapter interface T {
          @Si("m") double a(@Si("s") double x); // error: adapter.unit 'x' of a() is in s
          @Si("m") double b(double x); // error: adapter.unit 'x' of b() has no unit
          double c(@Si("m") double x); // error: adapter.unit the result of c() has no unit
          @Si("m") double d(@Unit("{tick}") int x); // error: adapter.unit
          @Unit("delta_degC") double e(@Si("degC") double x); // error: adapter.unit not a difference
          @Si("m") double f(@Unit("metrs") double x); // error: unit.invalid
          @Si("s") @Epoch(UNIX) long g(@Si("s") @Epoch(MONOTONIC) long x); // error: adapter.epoch when MONOTONIC starts
          @Si("s") @Epoch(UNIX) long h(@Si("s") @Epoch(DURATION) long x); // error: adapter.epoch not an instant
          @Si("s") @Epoch(UNIX) long i(@Si("s") long x); // error: adapter.epoch 'x' of i() has no epoch
          @Epoch(UNIX) long j(@Epoch(GPS) long x); // error: adapter.epoch needs a unit of time
          @Si("m") @Epoch(UNIX) long k(@Si("m") @Epoch(GPS) long x); // error: adapter.epoch m is not a unit of time
          @Frame(W) double l(@Frame(L) double x); // error: adapter.frame is in frame L
          @Maps(from = L, to = W) String m(@Maps(from = W, to = L) String x); // error: adapter.frame maps from
          @Kind(LATITUDE) double n(@Kind(LONGITUDE) double x); // error: adapter.kind
          @Kind(HEIGHT_MSL) double o(@Kind(HEIGHT_ELLIPSOID) double x); // error: adapter.kind geoid
          @Si("m") double p(@Unit("$U") double x); // error: adapter.variable
          @Frame("$F") double q(double x); // error: adapter.variable
          @Frame(L) double fine(@Frame("ℓ") @Kind(UP) double x);
        }
        """);
  }

  @Test
  void types() {
    assertErrors(
        """
        @Adapter interface T {
          record P(@Si("m") double x) {}
          record Q(@Unit("ft") double x) {}
          @Unit("ft") record Loose(double size) {}
          @Si("m") record Vague(double size) {}
          int a(String x); // error: adapter.type
          int b(char x); // error: adapter.type
          P c(@Si("m") double x); // error: adapter.type
          Vague g(Loose x); // error: adapter.type
          @Frame(W) P h(@Frame(L) Q x); // error: adapter.frame
        }
        """);
  }

  @Test
  void components() {
    assertErrors(
        """
        @Adapter interface T {
          record In(int lat, int lon) {}
          record Out(int latitude, int lon) {}
          Out a(In x); // error: adapter.missing add @Rename(from = "lat", to = "latitude")
          @Rename(from = "lta", to = "latitude") Out b(In x); // error: adapter.rename use one of 'lat', 'lon'
          @Rename(from = "lat", to = "lat") Out c(In x); // error: adapter.rename
          @Rename(from = "lat", to = "lon") @Rename(from = "lon", to = "lon") Out d(In x); // error: adapter.rename
          @Rename(from = "a", to = "b") int e(int x); // error: adapter.rename
        }
        """);
  }

  @Test
  void methods() {
    assertErrors(
        """
        class T {
          private record Secret(int x) {}
          record Box<N>(N x) {}
          interface Base {
            void inherited(int x); // error: adapter.method returns nothing
          }
          interface Feet { @Unit("ft") double both(@Si("m") double x); }
          interface Generic<N> { N generic(String x); }
          @Adapter interface B extends Generic<Double> {} // error: adapter.type generic()
          @Adapter interface A extends Base, Feet {
            int a(); // error: adapter.method has no parameter
            int b(int x, int y); // error: adapter.data no conversion needs 'y'
            <N> N c(N x); // error: adapter.method has type parameters
            Secret d(Secret x); // error: adapter.method cannot see
            Box<Long> e(Box<?> x); // error: adapter.method
            @Si("m") double both(@Si("m") double x); // error: adapter.method its tags differ in Feet
          }
        }
        """);
  }

  @Test
  void declarations() {
    assertErrors(
        """
        class T {
          @Adapter abstract static class A {} // error: adapter.declaration is not an interface
          @Adapter @interface B {} // error: adapter.declaration
          @Adapter interface C<N> {} // error: adapter.declaration has type parameters
          @Adapter private interface D {} // error: adapter.declaration is private
          @Adapter sealed interface E { record Only() implements E {} } // error: adapter.declaration is sealed
          @Adapter interface F {} // error: adapter.declaration T_FImpl, which exists already
        }
        class T_FImpl {}
        """);
  }

  @Test
  void usesOfARefusedAdapterGetNoErrorOfTheirOwn() {
    assertErrors(
        """
        class T {
          @Adapter interface A { @Si("m") double a(double x); } // error: adapter.unit
          T_AImpl field = new T_AImpl();
          double use() { return new T_AImpl().a(1); }
        }
        """);
  }
}
