package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import dev.plumbline.wire.MavlinkCodec;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes random values with one generated codec, and reads the bytes with another. */
record Crossing(Codec<Object> writer, Codec<Object> reader, Random random) {
  private static final int TRIES = 400;

  /** What went wrong with some value, if anything did. */
  Optional<String> fault(boolean mayDropFields) throws ReflectiveOperationException {
    if (writer instanceof MavlinkCodec<?> one
        && reader instanceof MavlinkCodec<?> other
        && one.crcExtra() != other.crcExtra()) {
      return Optional.of("the frame fails its checksum");
    }
    Map<String, Object> firstUnsent = null;
    for (int i = 0; i < TRIES; i++) {
      byte[] bytes;
      try {
        bytes = writer.encode(value(writer.type()));
      } catch (IllegalArgumentException doesNotFit) {
        continue;
      }
      Map<String, Object> meant = components(writer.decode(bytes));
      Map<String, Object> read;
      try {
        read = components(reader.decode(bytes));
      } catch (MalformedMessageException e) {
        return Optional.of(meant + ": " + e.getMessage());
      }
      if (!mayDropFields && !read.keySet().containsAll(meant.keySet())) {
        return Optional.of(meant + " was cut to " + read);
      }
      // A field that the writer lacks must not depend on what the writer sends.
      Map<String, Object> unsent = new HashMap<>(read);
      unsent.keySet().removeAll(meant.keySet());
      firstUnsent = firstUnsent == null ? unsent : firstUnsent;
      if (!firstUnsent.toString().equals(unsent.toString())) {
        return Optional.of(unsent + " and " + firstUnsent + " were never sent");
      }
      for (RecordComponent each : reader.type().getRecordComponents()) {
        String name = each.getName();
        if (meant.containsKey(name)
            && !survives(meant.get(name), read.get(name), each.getGenericType())) {
          return Optional.of(meant + " was read as " + read);
        }
      }
    }
    return Optional.empty();
  }

  /** A constant or flag that the reader has no name for may become its fallback, or be left out. */
  private static boolean survives(Object meant, Object read, Type type) {
    if (meant instanceof Set<?> flags && read instanceof Set<?> seen) {
      Set<String> expected = names(flags);
      expected.retainAll(names(List.of(((Class<?>) argument(type)).getEnumConstants())));
      return expected.equals(names(seen));
    }
    if (read instanceof Enum<?> constant && constant.name().equals("A")) {
      return meant.toString().equals("A")
          || !names(List.of(((Class<?>) type).getEnumConstants())).contains(meant.toString());
    }
    if (meant instanceof Double a && read instanceof Double b) {
      return a.equals(b) || Math.abs(a - b) < 1e-9;
    }
    return meant.toString().equals(read.toString());
  }

  private static Set<String> names(Collection<?> all) {
    return all.stream().map(Object::toString).collect(Collectors.toCollection(TreeSet::new));
  }

  private static Map<String, Object> components(Object record) throws ReflectiveOperationException {
    Map<String, Object> all = new TreeMap<>();
    for (RecordComponent each : record.getClass().getRecordComponents()) {
      var accessor = each.getAccessor();
      accessor.setAccessible(true);
      all.put(each.getName(), plain(accessor.invoke(record)));
    }
    return all;
  }

  private static Object plain(Object value) throws ReflectiveOperationException {
    if (value instanceof List<?> list) {
      List<Object> all = new ArrayList<>();
      for (Object each : list) {
        all.add(plain(each));
      }
      return all;
    }
    return value instanceof Record
        ? components(value)
        : value instanceof int[] all ? Arrays.toString(all) : value;
  }

  private static Type argument(Type type) {
    return ((ParameterizedType) type).getActualTypeArguments()[0];
  }

  private Object value(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      List<Object> all = new ArrayList<>();
      for (int i = random.nextInt(3); i > 0; i--) {
        all.add(value(argument(type)));
      }
      return generic.getRawType().equals(Set.class) ? new HashSet<>(all) : all;
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
    }
    if (plain.isRecord()) {
      List<Object> arguments = new ArrayList<>();
      for (RecordComponent each : plain.getRecordComponents()) {
        arguments.add(value(each.getGenericType()));
      }
      var constructor = plain.getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(arguments.toArray());
    }
    return switch (plain.getSimpleName()) {
      case "boolean" -> random.nextBoolean();
      case "byte" -> (byte) random.nextInt();
      case "int" -> number();
      case "double" -> number() / 10.0;
      case "OptionalInt" -> random.nextBoolean() ? OptionalInt.of(number()) : OptionalInt.empty();
      case "String" -> "abcd".substring(random.nextInt(5));
      default -> IntStream.generate(this::number).limit(random.nextInt(4)).toArray();
    };
  }

  private int number() {
    int[] edges = {-100, -1, 20, 80, 127, 200, 255, 40_000};
    return random.nextInt(3) == 0 ? edges[random.nextInt(edges.length)] : random.nextInt(4);
  }
}
