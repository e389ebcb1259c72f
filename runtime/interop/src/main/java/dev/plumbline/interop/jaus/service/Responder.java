package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.ConfirmComponentControl;
import dev.plumbline.interop.jaus.ConfirmComponentControlCodec;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.interop.jaus.LegacyQueryIdentificationCodec;
import dev.plumbline.interop.jaus.LegacyReportIdentification;
import dev.plumbline.interop.jaus.LegacyReportIdentificationCodec;
import dev.plumbline.interop.jaus.QueryHeartbeatPulseCodec;
import dev.plumbline.interop.jaus.QueryIdentificationCodec;
import dev.plumbline.interop.jaus.RejectComponentControlCodec;
import dev.plumbline.interop.jaus.ReleaseComponentControlCodec;
import dev.plumbline.interop.jaus.ReportHeartbeatPulse;
import dev.plumbline.interop.jaus.ReportHeartbeatPulseCodec;
import dev.plumbline.interop.jaus.ReportIdentificationCodec;
import dev.plumbline.interop.jaus.RequestComponentControlCodec;
import dev.plumbline.wire.JausCodec;
import dev.plumbline.wire.MalformedMessageException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The service's side of the protocol, with no socket, thread or clock of its own: datagrams and the
 * time in nanoseconds go in, and datagrams come out through a transport.
 */
final class Responder {
  /** The node managers of all subsystems, to which peers send their own heartbeats. */
  private static final JausAddress NODE_MANAGERS = new JausAddress(255, 255, 1, 1);

  private static final int FIRST_QUERY = 0x2000;

  private final Object lock = new Object();
  private final Settings settings;
  private final Tally tally = new Tally();
  private final Outbox outbox;
  private final Peers peers;
  private final Joiner joiner;
  private final Discovery discovery;
  private final Subscriptions subscriptions;
  private final List<Subject> subjects = new ArrayList<>();
  private final List<Feed<?, ?, ?>> feeds = new ArrayList<>();
  private final Map<Integer, BiConsumer<Request, ByteBuffer>> handlers = new HashMap<>();
  private long nextHeartbeat;
  private boolean closed;

  /** Takes one executor for each topic. */
  Responder(Settings settings, Outbox.Transport transport, Supplier<Executor> executors, long now) {
    this.settings = settings;
    outbox = new Outbox(settings, transport, tally);
    peers = new Peers(settings, now);
    joiner = new Joiner(reason -> tally.drop(Drop.INCOMPLETE, () -> reason));
    discovery = new Discovery(settings);
    subscriptions = new Subscriptions(settings, subjects, peers, outbox);
    nextHeartbeat = now;
    for (Topic<?, ?, ?> topic : settings.topics()) {
      Feed<?, ?, ?> feed = new Feed<>(topic, executors.get(), lock, outbox);
      feeds.add(feed);
      subjects.add(new Subject(topic.query(), topic.report(), feed::ask));
    }
    answer(
        QueryHeartbeatPulseCodec.INSTANCE,
        ReportHeartbeatPulseCodec.INSTANCE,
        query -> new ReportHeartbeatPulse());
    answer(
        QueryIdentificationCodec.INSTANCE,
        ReportIdentificationCodec.INSTANCE,
        discovery::identification);
    answer(
        LegacyQueryIdentificationCodec.INSTANCE,
        LegacyReportIdentificationCodec.INSTANCE,
        legacy -> new LegacyReportIdentification(discovery.identification(legacy.query())));
    answer(
        QueryConfigurationCodec.INSTANCE,
        ReportConfigurationCodec.INSTANCE,
        query -> discovery.configuration());
    answer(
        QueryServicesCodec.INSTANCE,
        ReportServicesCodec.INSTANCE,
        query -> discovery.services(subjects));
    subjects.forEach(subject -> handlers.put(subject.query().id(), subject.handler()));
    handlers.put(CreateEventCodec.ID, subscriptions::create);
    handlers.put(CancelEventCodec.ID, subscriptions::cancel);
    handlers.put(RequestComponentControlCodec.INSTANCE.id(), this::denyControl);
    // Nobody holds control, and a release from anyone but the holder is ignored.
    handlers.put(
        ReleaseComponentControlCodec.INSTANCE.id(), (request, data) -> outbox.ack(request));
  }

  void receive(InetSocketAddress from, ByteBuffer bytes, long now) {
    synchronized (lock) {
      if (closed) {
        return;
      }
      tally.countReceived();
      JausDatagram datagram;
      try {
        datagram = JausDatagram.decode(bytes);
      } catch (MalformedMessageException fault) {
        tally.drop(Drop.MALFORMED, () -> "from " + from + ": " + fault.getMessage());
        return;
      }
      InetSocketAddress replyTo =
          new InetSocketAddress(from.getAddress(), settings.replyPort().orElse(from.getPort()));
      for (JausPacket packet : datagram.packets()) {
        var sender = new Peers.Contact(replyTo, datagram.framing(), packet.header().source());
        Request request = new Request(packet, sender, now, null);
        if (admit(request)) {
          serve(from, request);
        }
      }
    }
  }

  /** Gives up on whatever has timed out, and sends the events and heartbeats that are due. */
  void tick(long now) {
    synchronized (lock) {
      peers.expire(now);
      joiner.expire(now);
      feeds.forEach(feed -> feed.expire(now, settings.supplierTimeout()));
      if (closed) {
        return;
      }
      subscriptions.tick(now);
      if (now - nextHeartbeat < 0) {
        return;
      }
      long interval = settings.heartbeatInterval().toNanos();
      nextHeartbeat = now + interval - (now - nextHeartbeat) % interval;
      Map<InetSocketAddress, Peers.Contact> due = new LinkedHashMap<>();
      settings
          .announceTo()
          .forEach((to, framing) -> due.put(to, new Peers.Contact(to, framing, NODE_MANAGERS)));
      peers.contacts().forEach(contact -> due.putIfAbsent(contact.socket(), contact));
      due.values()
          .forEach(to -> outbox.message(to, ReportHeartbeatPulseCodec.INSTANCE.id(), new byte[0]));
    }
  }

  void receiveFailed(IOException failure) {
    synchronized (lock) {
      if (!closed) {
        tally.drop(Drop.SOCKET_ERROR, () -> "receiving: " + failure);
      }
    }
  }

  JausCounters counters() {
    synchronized (lock) {
      return tally.snapshot(peers.size(), subscriptions.size());
    }
  }

  /** After this, nothing is sent and no work goes to an executor. */
  void close() {
    synchronized (lock) {
      closed = true;
      feeds.forEach(Feed::clear);
    }
  }

  /** Notes the sender, and deals with the packets that ask for no work. */
  private boolean admit(Request request) {
    JausHeader header = request.header();
    if (!header.source().isValid()
        || header.source().isBroadcast()
        || !header.destination().isValid()) {
      return ignore(request, Drop.MALFORMED, "an address has a 0, or the source a 255");
    }
    if (header.source().equals(settings.address())) {
      return ignore(request, Drop.MISADDRESSED, "the source is this service's own address");
    }
    if (header.isAcknowledgement()) {
      return ignore(request, Drop.UNSOLICITED, "an ACK or NAK");
    }
    if (header.serviceConnection() && request.wantsAck()) {
      return ignore(request, Drop.MALFORMED, "a service connection cannot want an ACK");
    }
    // Heartbeats go to node managers. The service acts as one, whatever its own address.
    boolean heartbeat = header.code() == ReportHeartbeatPulseCodec.INSTANCE.id();
    boolean ours = isAddressee(header) || (heartbeat && header.destination().equals(NODE_MANAGERS));
    if (ours && !peers.heard(request.sender(), request.arrived())) {
      outbox.count(request, Drop.PEER_TABLE_FULL, "there are " + peers.size() + " peers");
    }
    if (heartbeat && ours) {
      if (request.wantsAck() && mayReply(request)) {
        outbox.ack(request);
      }
      return false;
    }
    if (isReport(header.code())) {
      refuse(request, Drop.UNSOLICITED, "a report");
      return false;
    }
    return true;
  }

  private void serve(InetSocketAddress from, Request request) {
    JausHeader header = request.header();
    BiConsumer<Request, ByteBuffer> handler = handlers.get(header.code());
    if (!isAddressee(header)) {
      refuse(request, Drop.MISADDRESSED, "it is for " + header.destination());
    } else if (header.version() != 2 && header.version() != 3) {
      // JAUS++ marks the 3.4 draft, which has the same messages, with a 3.
      refuse(request, Drop.UNSUPPORTED, "version " + header.version() + " is not RA 3.2 or 3.3");
    } else if (handler == null && header.code() < FIRST_QUERY) {
      refuse(request, Drop.REFUSED, "commands are denied");
    } else if (handler == null) {
      refuse(request, Drop.UNSUPPORTED, "nothing answers this code");
    } else {
      Joiner.Result result = joiner.add(from, request.packet(), request.arrived());
      if (result instanceof Joiner.Rejected rejected) {
        refuse(request, rejected.cause(), rejected.reason());
      } else if (result instanceof Joiner.Whole whole) {
        handle(handler, request, whole.data());
      } else if (request.wantsAck() && mayReply(request)) {
        outbox.ack(request);
      }
    }
  }

  private void handle(BiConsumer<Request, ByteBuffer> handler, Request request, ByteBuffer data) {
    try {
      if (mayReply(request)) {
        handler.accept(request, data);
      }
    } catch (MalformedMessageException fault) {
      outbox.refuse(request, Drop.MALFORMED, String.valueOf(fault.getMessage()));
    }
  }

  private void refuse(Request request, Drop cause, String reason) {
    if (!request.wantsNak() || mayReply(request)) {
      outbox.refuse(request, cause, reason);
    }
  }

  private boolean mayReply(Request request) {
    return peers.mayReply(request.sender().socket(), request.arrived())
        || ignore(request, Drop.RATE_LIMITED, "too many replies in a second");
  }

  private boolean ignore(Request request, Drop cause, String reason) {
    outbox.count(request, cause, reason);
    return false;
  }

  private <Q, R> void answer(JausCodec<Q> query, JausCodec<R> report, Function<Q, R> reply) {
    subjects.add(
        new Subject(
            query,
            report,
            (request, data) -> outbox.answer(request, report, reply.apply(query.decode(data)))));
  }

  private boolean isAddressee(JausHeader header) {
    return header.destination().reaches(settings.address()) || discovery.standsIn(header);
  }

  private void denyControl(Request request, ByteBuffer data) {
    int authority = RequestComponentControlCodec.INSTANCE.decode(data).authority();
    outbox.count(request, Drop.REFUSED, "control is denied to authority " + authority);
    outbox.answer(
        request,
        ConfirmComponentControlCodec.INSTANCE,
        new ConfirmComponentControl(ConfirmComponentControl.Response.NOT_ACCEPTED));
  }

  /** Reports, event notifications, and the answers that have codes in other ranges. */
  private static boolean isReport(int code) {
    return (code >= 0x4000 && code < 0x6000)
        || (code >= 0x8000 && code < 0xA000)
        || code == LegacyReportIdentificationCodec.INSTANCE.id()
        || code == ConfirmComponentControlCodec.INSTANCE.id()
        || code == RejectComponentControlCodec.INSTANCE.id()
        || code == ConfirmEventRequestCodec.ID
        || code == RejectEventRequestCodec.ID;
  }
}
