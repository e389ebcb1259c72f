package dev.plumbline.interop.jaus.service;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The socket, the clock and the threads around a {@link Responder}. */
final class Endpoint {
  /** More than any UDP payload, so that nothing is cut short. */
  static final int BUFFER_SIZE = 65_536;

  private static final int SOCKET_BUFFER_SIZE = 1 << 20;
  private static final Duration TICK = Duration.ofMillis(10);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(2);

  private final DatagramSocket socket;
  private final InetSocketAddress local;
  private final List<ExecutorService> workers = new ArrayList<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final Responder responder;

  private Endpoint(Settings settings, DatagramSocket socket) {
    this.socket = socket;
    local = new InetSocketAddress(settings.bind().getAddress(), socket.getLocalPort());
    responder =
        new Responder(
            settings,
            (to, bytes) -> socket.send(new DatagramPacket(bytes, bytes.length, to)),
            this::newWorker,
            System.nanoTime());
  }

  static Endpoint open(Settings settings) throws IOException {
    DatagramSocket socket = new DatagramSocket(null);
    try {
      socket.setReceiveBufferSize(SOCKET_BUFFER_SIZE);

      socket.bind(settings.bind());
      if (settings.multicast().isPresent()) {
        Settings.Group group = settings.multicast().get();
        socket.setOption(StandardSocketOptions.IP_MULTICAST_IF, group.via());
        socket.joinGroup(group.address(), group.via());
      }
    } catch (IOException failure) {
      socket.close();
      throw new IOException(
          "the JAUS service cannot listen on " + settings.bind() + ": " + failure.getMessage(),
          failure);
    }
    Endpoint endpoint = new Endpoint(settings, socket);
    endpoint.newThread("socket", endpoint::listen).start();
    return endpoint;
  }

  InetSocketAddress localAddress() {
    return local;
  }

  JausCounters counters() {
    return responder.counters();
  }

  void close() {
    responder.close();
    socket.close();
    boolean interrupted = Thread.interrupted();
    workers.forEach(ExecutorService::shutdownNow);
    long deadline = System.nanoTime() + CLOSE_TIMEOUT.toNanos();
    for (Thread thread : threads) {
      // A supplier may close the service, and cannot wait for itself.
      while (thread.isAlive()
          && !thread.equals(Thread.currentThread())
          && deadline - System.nanoTime() > 0) {
        try {
          TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        } catch (InterruptedException postponed) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void listen() {
    byte[] buffer = new byte[BUFFER_SIZE];
    long nextTick = System.nanoTime();
    while (!socket.isClosed()) {
      long now = System.nanoTime();
      if (now - nextTick >= 0) {
        responder.tick(now);
        nextTick = now + TICK.toNanos();
      }
      DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
      try {
        socket.setSoTimeout((int) Math.max(1, TimeUnit.NANOSECONDS.toMillis(nextTick - now)));
        socket.receive(packet);
        responder.receive(
            (InetSocketAddress) packet.getSocketAddress(),
            ByteBuffer.wrap(buffer, 0, packet.getLength()),
            System.nanoTime());
      } catch (SocketTimeoutException quiet) {
        nextTick = System.nanoTime();
      } catch (IOException failure) {
        responder.receiveFailed(failure);
      }
    }
  }

  private Executor newWorker() {
    String role = "supplier-" + workers.size();
    ExecutorService worker = Executors.newSingleThreadExecutor(task -> newThread(role, task));
    workers.add(worker);
    return worker;
  }

  /** Only the socket's thread keeps the JVM alive: a stuck supplier must not. */
  private Thread newThread(String role, Runnable task) {
    Thread thread = new Thread(task, "jaus-" + socket.getLocalPort() + "-" + role);
    thread.setDaemon(!role.equals("socket"));
    threads.add(thread);
    return thread;
  }
}
