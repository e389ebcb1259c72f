package dev.plumbline.interop.jaus.service;

/** Why a {@link JausService} did not do what a packet asked. */
public enum Drop {
  /** A datagram, header or body could not be read, or broke a rule of the protocol. */
  MALFORMED,
  /** The destination does not reach the service, or the source is the service itself. */
  MISADDRESSED,
  /** An ACK, a NAK or a report other than a heartbeat arrived. */
  UNSOLICITED,
  /** The version or the code is unknown, or no supplier is registered for the query. */
  UNSUPPORTED,
  /** A command or a request for control was denied. */
  REFUSED,
  /** The peer had used up its replies for the moment. */
  RATE_LIMITED,
  /** The table of peers was full, so the sender gets no heartbeats and shares a reply limit. */
  PEER_TABLE_FULL,
  /** A long message timed out, was superseded, or made way for a newer one. */
  INCOMPLETE,
  /** A long message had too many bytes or pieces. */
  TOO_LONG,
  /** The supplier had no value. */
  NOTHING_YET,
  /** The supplier threw, or returned null. */
  SUPPLIER_FAILED,
  /** The supplier did not return in time. */
  SUPPLIER_STALLED,
  /** Too many queries were already waiting for the supplier. */
  SUPPLIER_BUSY,
  /** The supplier's value does not fit JAUS's fields. */
  OUT_OF_RANGE,
  /** The socket failed to send or to receive. */
  SOCKET_ERROR,
  /** The service was closed while the query waited for its supplier. */
  CLOSED,
  /** A request to create or cancel an event was rejected. */
  EVENT_REJECTED
}
