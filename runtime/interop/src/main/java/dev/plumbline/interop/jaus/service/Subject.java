package dev.plumbline.interop.jaus.service;

import dev.plumbline.wire.JausCodec;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;

/**
 * A report that the service can give, whether it is queried or subscribed to.
 *
 * @param handler takes a request and the data of its query, and answers through the outbox
 */
record Subject(JausCodec<?> query, JausCodec<?> report, BiConsumer<Request, ByteBuffer> handler) {}
