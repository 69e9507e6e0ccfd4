/**
 * LCM: event logs, the network, and ASPN-23 messages in LCM's encoding. Start at {@link LcmLogTransport} or {@link
 * LcmNetworkTransport}, which feed a pntOS system; {@link LogReader}, {@link LogWriter} and {@link AspnCodec} serve a
 * program that only wants to read or write a log. A reader or writer belongs to one thread; a transport may be stopped,
 * and broadcast through, from any.
 */
@NullMarked
package dev.tiller.pntos.lcm;

import org.jspecify.annotations.NullMarked;
