package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.VirtualStateBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Knows which states each label stands for. */
final class StateLayout {
    private final Labelled<VirtualStateBlock> virtual = new Labelled<>("virtual state block");
    private Labelled<PlacedBlock> real = new Labelled<>("state block");
    private PlacedBlock[] placed = {};
    private int size;

    Labelled<PlacedBlock> real() {
        return real;
    }

    Labelled<VirtualStateBlock> virtual() {
        return virtual;
    }

    /** The real blocks in their order; a new array after each change. */
    PlacedBlock[] placed() {
        return placed;
    }

    int size() {
        return size;
    }

    void requireFree(String label) {
        real.requireFree(label);
        virtual.requireFree(label);
    }

    void add(StandardStateBlock block) {
        PlacedBlock next = new PlacedBlock(block, size);
        real.add(block.label(), next);
        placed = Arrays.copyOf(placed, placed.length + 1);
        placed[placed.length - 1] = next;
        size += block.numStates();
    }

    void add(VirtualStateBlock block) {
        requireFree(block.target());
        if (root(block.source()).equals(block.target())) {
            throw new IllegalArgumentException(
                    "Virtual state block '" + block.target() + "' would be its own source. Start from a real block.");
        }
        virtual.add(block.target(), block);
    }

    void remove(String label) {
        Labelled<PlacedBlock> old = real;
        old.remove(label);
        real = new Labelled<>("state block");
        placed = new PlacedBlock[0];
        size = 0;
        old.all().forEach(kept -> add(kept.block()));
    }

    /** Follows virtual blocks back to the first label that is not one. */
    String root(String label) {
        return virtual.has(label) ? root(virtual.get(label).source()) : label;
    }

    /** Looks at all the states through one label, linearised about the given estimate. */
    BlockView view(String label, DMatrixRMaj all, long timeNanos) {
        if (virtual.has(label)) {
            VirtualStateBlock block = virtual.get(label);
            return view(block.source(), all, timeNanos).through(block, timeNanos);
        }
        return BlockView.of(real.get(label), all);
    }

    /** Looks at all the states through several labels, end to end. */
    JointView view(List<String> labels, DMatrixRMaj all, long timeNanos) {
        List<BlockView> views = new ArrayList<>(labels.size());
        for (String label : labels) {
            views.add(view(label, all, timeNanos));
        }
        return new JointView(views);
    }

    StateLayout copy() {
        StateLayout copy = new StateLayout();
        real.all().forEach(own -> copy.add(own.block().copy()));
        virtual.all().forEach(block -> copy.add(block.copy()));
        return copy;
    }
}
