package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.QueryGlobalPoseCodec;
import dev.plumbline.interop.jaus.QueryLocalPoseCodec;
import dev.plumbline.interop.jaus.QueryTimeCodec;
import dev.plumbline.interop.jaus.QueryVelocityStateCodec;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.ReportGlobalPoseCodec;
import dev.plumbline.interop.jaus.ReportLocalPose;
import dev.plumbline.interop.jaus.ReportLocalPoseCodec;
import dev.plumbline.interop.jaus.ReportTime;
import dev.plumbline.interop.jaus.ReportTimeCodec;
import dev.plumbline.interop.jaus.ReportVelocityState;
import dev.plumbline.interop.jaus.ReportVelocityStateCodec;
import dev.plumbline.wire.JausCodec;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One kind of query, and how the application's value becomes its report.
 *
 * @param <V> what the application supplies
 * @param <Q> the query
 * @param <R> the report
 * @param only keeps the fields that a query asks for
 * @param blank the report with no fields, if it has a presence vector with which to say so
 */
record Topic<V, Q, R>(
    JausCodec<Q> query,
    JausCodec<R> report,
    Supplier<Optional<V>> supplier,
    Function<V, R> convert,
    BiFunction<R, Q, R> only,
    Optional<R> blank) {

  Topic {
    Objects.requireNonNull(supplier, "supplier");
  }

  static <V> Topic<V, ?, ?> globalPose(
      Supplier<Optional<V>> supplier, Function<V, ReportGlobalPose> convert) {
    var report = ReportGlobalPoseCodec.INSTANCE;
    return new Topic<>(
        QueryGlobalPoseCodec.INSTANCE,
        report,
        supplier,
        convert,
        ReportGlobalPose::only,
        blank(report));
  }

  static <V> Topic<V, ?, ?> localPose(
      Supplier<Optional<V>> supplier, Function<V, ReportLocalPose> convert) {
    var report = ReportLocalPoseCodec.INSTANCE;
    return new Topic<>(
        QueryLocalPoseCodec.INSTANCE,
        report,
        supplier,
        convert,
        ReportLocalPose::only,
        blank(report));
  }

  static <V> Topic<V, ?, ?> velocity(
      Supplier<Optional<V>> supplier, Function<V, ReportVelocityState> convert) {
    var report = ReportVelocityStateCodec.INSTANCE;
    return new Topic<>(
        QueryVelocityStateCodec.INSTANCE,
        report,
        supplier,
        convert,
        ReportVelocityState::only,
        blank(report));
  }

  static Topic<Instant, ?, ?> time(Supplier<Optional<Instant>> supplier) {
    var report = ReportTimeCodec.INSTANCE;
    return new Topic<>(
        QueryTimeCodec.INSTANCE,
        report,
        supplier,
        ReportTime::from,
        ReportTime::only,
        blank(report));
  }

  /** A report that has no presence vector. */
  static <V, Q, R> Topic<V, Q, R> whole(
      JausCodec<Q> query,
      JausCodec<R> report,
      Supplier<Optional<V>> supplier,
      Function<V, R> convert) {
    return new Topic<>(query, report, supplier, convert, (all, unused) -> all, Optional.empty());
  }

  /** Reads a presence vector of zero, which is two bytes at most. */
  private static <R> Optional<R> blank(JausCodec<R> report) {
    return Optional.of(report.decode(ByteBuffer.allocate(2)));
  }
}
