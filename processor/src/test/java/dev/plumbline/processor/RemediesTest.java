package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows the remedies that adapter errors print. A case is a pattern for the remedy, then members
 * in which {@code «before¦after»} is the edit. There, {@code $1} is code from the message itself.
 */
class RemediesTest {
  private static final Pattern EDIT = Pattern.compile("«(.*?)¦(.*?)»");

  static List<String> cases() {
    return """
        say which unit ⇒ @Si("m") double f(«¦@Unit("ft") »double x);
        say which clock ⇒ @Si("s") @Epoch(UNIX) long f(@Si("s") «¦@Epoch(GPS) »long x);
        remove the @Epoch ⇒ @Si("m") long f(@Si("m") «@Epoch(GPS) ¦»long x);
        tag both with one, such as (@Si\\S+) ⇒ «¦$1» @Epoch(UNIX) long f(«¦$1» @Epoch(GPS) long x);
        add the parameter `(.*?)` ⇒ @Si("s") @Epoch(UNIX) long f(@Si("s") @Epoch(MONOTONIC) long x«¦, $1»);
        or an Instant ⇒ @Si("s") @Epoch(UNIX) long f(@Si("s") @Epoch(MONOTONIC) long x«¦, Instant boot»);
        add the parameter `(.*?)` ⇒ @Frame(NED) Vector3 f(@Frame(L) Vector3 v«¦, $1»);
        add the parameter `(.*?)` ⇒ @Frame("map") Point3 f(@Frame(FLU) Point3 v«¦, $1»);
        pass a RigidTransform ⇒ @Frame(NED) Point3 f(@Frame(L) Point3 v, @Maps(from = L, to = NED) «Quaternion¦RigidTransform» t);
        `(.*?)`.*`(.*?)` ⇒ @Si("m") @Kind(HEIGHT_MSL) double f(@Si("m") @Kind(HEIGHT_ELLIPSOID) double h«¦, $1, $2»);
        add the parameter `(.*?)` ⇒ record I(int a) {} record O(int a, @Si("s") @Epoch(UNIX) double t) {} O f(I i«¦, $1»);
        add the parameter `(.*?)` ⇒ record I(int a) {} record O(int a, @Si("m") @Frame(ENU) double[] p) {} O f(I i«¦, $1»);
        add the parameter `(.*?)` ⇒ record I(int a) {} record O(int b) {} @Rename(from = "a", to = "b", via = "g") O f(I i«¦, $1»); default int g(int a, @Si("m") double k) { return a; }
        add (@Rename\\(.*?\\)) ⇒ record I(int lat) {} record O(int latitude) {} «¦$1» O f(I i);
        add (@Rename\\(.*?\\)) ⇒ @Frame(NED) record I(double a, double b, double c) {} record O(@Frame(ENU) Vector3 v) {} «¦$1» O f(I i);
        add (@Rename\\(.*?\\)) ⇒ @Frame(NED) record I(double vn, double ve, double vd) {} record O(@Frame(ENU) double[] speed) {} «¦$1» O f(I i);
        add (@Rename\\(.*?\\)) ⇒ record I(double ve, double vn, double vu) {} record O(@Frame(NED) Vector3 speed) {} «¦$1» O f(I i);
        declare a method from P to Q with (@Rename\\(.*?\\)) ⇒ record P(int a) {} record Q(int b) {} List<Q> f(List<P> i); «¦$1 Q g(P p);»
        declare `(.*?)[.]{3}(.*?)` ⇒ enum P { OFF } enum Q { IDLE } List<Q> f(List<P> i); «¦$1IDLE$2»
        as in (@Rename\\(.*?), [.]{3} ⇒ «¦$1, to = "")» Quaternion f(double[] q);
        as in (@Rename\\(.*?), [.]{3} ⇒ «¦$1, from = "")» double[] f(Quaternion q);
        as in (@Rename\\(.*?), [.]{3} ⇒ record I(double[] q) {} record O(Quaternion q) {} «¦$1, to = "q")» O f(I i);
        as in (@Rename\\(.*?), [.]{3} ⇒ record I(Quaternion q) {} record O(double[] q) {} «¦$1, from = "q")» O f(I i);
        use one of '(\\w+)' ⇒ record I(int a) {} record O(int b) {} @Rename(from = "«z¦$1»", to = "b") O f(I i);
        choose one with @Rename ⇒ record I(int a_b, int aB) {} record O(int ab) {} «¦@Rename(from = "aB", to = "ab")» O f(I i);
        name every element ⇒ record I(int a, int b) {} «¦@Rename(from = "a", to = "[0]")» @Rename(from = "b", to = "[1]") int[] f(I i);
        list them all in one ⇒ record V(double x, double y, double z) {} @Rename(«from = "z", to = "x"¦from = "z, y, x", to = ""») @Frame(ENU) V f(@Frame(NED) V v);
        list them in a @Rename ⇒ record V(double a, double b, double c) {} «¦@Rename(from = "a, b, c", to = "a, b, c")» @Frame(ENU) V f(@Frame(NED) V v);
        use @Rename\\(via ⇒ record V(@Si("m/s") double speed) {} «¦@Rename(from = "speed", to = "speed", via = "g")» @Frame(ENU) V f(@Frame(NED) V v); default double g(double x) { return x; }
        tag a lone yaw (\\S+) or (@Kind\\(\\w+\\)) ⇒ @Unit("deg") @Frame(ENU) «¦$2» double f(@Unit("deg") @Frame(NED) «¦$1» double yaw);
        tag both with @Maps ⇒ «@Frame(ENU)¦@Maps(from = FLU, to = ENU)» Quaternion f(«@Frame(NED)¦@Maps(from = L, to = NED)» Quaternion q);
        tag both with a unit ⇒ «¦@Unit("deg")» @Kind(HEADING) double f(«¦@Si("rad")» @Kind(YAW_ENU) double x);
        or (@Kind\\(\\w+\\)) if anti ⇒ @Unit("deg") @Kind(HEADING) double f(@Unit("deg") @Frame(ENU) «¦$1» double course);
        tag it (@Kind\\(\\w+\\)) ⇒ @Unit("deg") @Kind(HEADING) double f(@Unit("deg") @Frame(ENU) «¦$1» double course);
        their structure, (@Maps\\(.*?\\)) ⇒ «¦$1» record I(@Unit("deg") @Kind(HEADING) double yaw, @Unit("deg") double pitch, @Unit("deg") double roll) {} @Maps(from = FLU, to = ENU) Quaternion f(I i);
        their structure, (@Maps\\(.*?\\)) ⇒ «¦$1» record O(@Unit("deg") @Kind(YAW_ENU) double yaw, @Unit("deg") double pitch, @Unit("deg") double roll) {} O f(@Maps(from = L, to = NED) Quaternion q);
        tag either (\\S+) ⇒ record V(«¦$1» Vector3 error) {} @Frame(ENU) V f(@Frame(NED) V v);
        size, or (\\S+) ⇒ record V(«¦$1» Vector3 error) {} @Frame(ENU) V f(@Frame(NED) V v);
        size, or (\\S+) ⇒ @Si("K") double f(@Unit("degF") «¦$1» double tempError);
        compute it with @Rename\\(via ⇒ record V(double errX, double errY, double errZ) {} record Z(double errZ) {} «¦@Rename(from = "errZ", to = "errZ", via = "g")» @Frame(ENU) Z f(@Frame(NED) V v); default double g(double x) { return -x; }
        convert a whole covariance ⇒ record V(@Si("m") «Vector3¦Covariance3» sigma) {} @Frame(NED) V f(@Frame(L) V v, @Maps(from = L, to = NED) Quaternion q);
        is tagged (@Kind\\(\\w+\\)) ⇒ record I(@Unit("degF") double sigma) {} record O(@Si("K") double sigma) {} O f(I i); default @Si("K") double g(@Unit("degF") double x) { return x; } «¦default @Si("K") double h(@Unit("degF") $1 double x) { return x; }»
        add a default method ⇒ record I(String id) {} record O(int id) {} O f(I i); «¦default int g(String s) { return 0; }»
        choose one with @Rename\\(via ⇒ record I(String id) {} record O(int id) {} «¦@Rename(from = "id", to = "id", via = "g")» O f(I i); default int g(String s) { return 0; } default int h(String s) { return 1; }
        write the actual tag ⇒ @Si("m") double f(@Unit("«$U¦ft»") double x);
        remove it ⇒ int f(int x«, int y¦»);
        make the keys agree ⇒ Map<String, Long> f(Map<«Long¦String», Integer> m);
        """
        .lines()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theRemedyCompiles(String line) {
    String[] halves = line.split(" ⇒ ", 2);
    Compilation broken = compile(EDIT.matcher(halves[1]).replaceAll("$1"));
    assertThat(broken.errors()).hasSize(1);
    String message = broken.errors().get(0).getMessage(Locale.ROOT);
    Matcher remedy = Pattern.compile(halves[0]).matcher(message);
    assertThat(message).containsMatch(halves[0]);
    assertThat(remedy.find()).isTrue();

    String fixed = EDIT.matcher(halves[1]).replaceAll("$2");
    for (int i = 1; i <= remedy.groupCount(); i++) {
      fixed = fixed.replace("$" + i, remedy.group(i));
    }
    assertThat(compile(fixed)).succeededWithoutWarnings();
  }

  private static Compilation compile(String members) {
    return Build.javac()
        .compile(Build.source("A", AxesTest.IMPORTS + "@Adapter interface A {" + members + "}"));
  }
}
