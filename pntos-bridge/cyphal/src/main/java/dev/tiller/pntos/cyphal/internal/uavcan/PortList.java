package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.BitReader;
import dev.tiller.pntos.cyphal.dsdl.BitWriter;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MalformedPayloadException;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ports that a node uses.
 *
 * @param publishers subject-IDs
 * @param subscribers subject-IDs
 * @param clients service-IDs
 * @param servers service-IDs
 */
public record PortList(Set<Integer> publishers, Set<Integer> subscribers, Set<Integer> clients, Set<Integer> servers) {
    private static final int SUBJECTS = 8192;
    private static final int SERVICES = 512;
    private static final int MAX_SPARSE = 255;
    private static final int MASK_TAG = 0;
    private static final int SPARSE_TAG = 1;
    private static final int TOTAL_TAG = 2;
    private static final DsdlCodec<Set<Integer>> SUBJECT_IDS =
            DsdlCodec.of(PortList::writeSubjects, PortList::readSubjects);
    private static final DsdlCodec<Set<Integer>> SERVICE_IDS =
            DsdlCodec.of((ids, out) -> writeMask(ids, SERVICES, out), in -> select(SERVICES, in::bool));

    public static final MessageType<PortList> TYPE = MessageType.fixed(
            "uavcan.node.port.List.1.0",
            7510,
            DsdlCodec.of(
                    (list, out) -> out.delimited(list.publishers, SUBJECT_IDS)
                            .delimited(list.subscribers, SUBJECT_IDS)
                            .delimited(list.clients, SERVICE_IDS)
                            .delimited(list.servers, SERVICE_IDS),
                    in -> new PortList(
                            in.delimited(SUBJECT_IDS),
                            in.delimited(SUBJECT_IDS),
                            in.delimited(SERVICE_IDS),
                            in.delimited(SERVICE_IDS))));

    public PortList {
        publishers = Set.copyOf(publishers);
        subscribers = Set.copyOf(subscribers);
        clients = Set.copyOf(clients);
        servers = Set.copyOf(servers);
    }

    private static void writeSubjects(Set<Integer> ids, BitWriter out) {
        if (ids.size() > MAX_SPARSE) {
            writeMask(ids, SUBJECTS, out.unsigned(MASK_TAG, 8));
        } else {
            out.unsigned(SPARSE_TAG, 8).length(ids.size(), MAX_SPARSE);
            new TreeSet<>(ids).forEach(id -> out.unsigned(id, 13).align());
        }
    }

    private static Set<Integer> readSubjects(BitReader in) {
        int tag = (int) in.unsigned(8);
        return switch (tag) {
            case MASK_TAG -> select(SUBJECTS, in::bool);
            case SPARSE_TAG ->
                Stream.generate(() -> (int) in.align().unsigned(13))
                        .limit(in.length(MAX_SPARSE))
                        .collect(Collectors.toSet());
            case TOTAL_TAG -> select(SUBJECTS, () -> true);
            default -> throw new MalformedPayloadException("a subject list has no form " + tag);
        };
    }

    private static void writeMask(Set<Integer> ids, int size, BitWriter out) {
        for (int id = 0; id < size; id++) {
            out.bool(ids.contains(id));
        }
    }

    private static Set<Integer> select(int size, BooleanSupplier nextIsUsed) {
        return IntStream.range(0, size)
                .filter(id -> nextIsUsed.getAsBoolean())
                .boxed()
                .collect(Collectors.toSet());
    }
}
