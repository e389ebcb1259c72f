package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import dev.plumbline.processor.internal.types.Tags;
import java.util.List;

/** The types that plans name. The runtime's are known by name: the processor does not need it. */
public final class KnownTypes {
  public static final TaggedType DOUBLE = primitive("double");
  public static final TaggedType METRES = DOUBLE.with(Facet.UNIT, "m");
  public static final TaggedType RADIANS = DOUBLE.with(Facet.UNIT, "rad");
  public static final TaggedType FLOAT = primitive("float");
  public static final TaggedType LONG = primitive("long");
  public static final TaggedType INT = primitive("int");
  public static final TaggedType BOXED_LONG = named("java.lang", "Long");
  public static final TaggedType OBJECT = named("java.lang", "Object");
  public static final TaggedType OBJECTS = named("java.util", "Objects");
  public static final TaggedType INSTANT = named("java.time", "Instant");
  public static final TaggedType DURATION = named("java.time", "Duration");
  public static final TaggedType TIMESTAMP = runtime("time", "Timestamp");
  public static final TaggedType VECTOR = runtime("geometry", "Vector3");
  public static final TaggedType POINT = runtime("geometry", "Point3");
  public static final TaggedType QUATERNION = runtime("geometry", "Quaternion");
  public static final TaggedType EULER = runtime("geometry", "EulerAngles");
  public static final TaggedType MATRIX = runtime("geometry", "RotationMatrix");
  public static final TaggedType TRANSFORM = runtime("geometry", "RigidTransform");
  public static final TaggedType COVARIANCE3 = runtime("geometry", "Covariance3");
  public static final TaggedType COVARIANCE6 = runtime("geometry", "Covariance6");
  public static final TaggedType EULER_COVARIANCE = runtime("geometry", "EulerCovariance");
  public static final TaggedType RRFC4_POSE = runtime("conventions", "Rrfc4Pose");
  public static final TaggedType REP103 = runtime("conventions", "Rep103");
  public static final TaggedType GEOID = runtime("geodesy", "Geoid");
  public static final TaggedType LAT_LON = runtime("geodesy", "LatLon");
  public static final TaggedType ADAPTING = runtime("support", "Adapting");
  public static final TaggedType ENTRIES = runtime("support", "CovarianceEntries");

  public static final TaggedType WEEKS = runtime("support", "Weeks");

  private KnownTypes() {}

  public static TaggedType named(String packageName, String... simpleNames) {
    ClassId id = new ClassId(packageName, List.of(simpleNames), true, false);
    return new TaggedType(Form.CLASS, id.qualifiedName(), id, Tags.NONE, List.of());
  }

  public static TaggedType arrayOf(TaggedType element) {
    return new TaggedType(Form.ARRAY, "", null, Tags.NONE, List.of(element));
  }

  private static TaggedType runtime(String packageName, String simpleName) {
    return named("dev.plumbline." + packageName, simpleName);
  }

  private static TaggedType primitive(String keyword) {
    return new TaggedType(Form.PRIMITIVE, keyword, null, Tags.NONE, List.of());
  }
}
