package dev.tiller.bt.mission;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Input;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Palette;
import dev.tiller.bt.RealOutput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Tree;
import java.util.Arrays;
import java.util.List;

/** Short missions for tests. The top node of the main tree is on line 1. */
public final class Xml {
    public static final Palette PALETTE = Palette.standard().with(NodeType.of("Sum", "Adds numbers.", Sum::new));
    public static final MissionLoader LOADER = new MissionLoader(PALETTE);

    private Xml() {}

    /** A user's leaf with typed ports. */
    static final class Sum extends Leaf {
        private final Input<double[]> terms = input("terms", double[].class, "What to add.");
        private final RealOutput total = realOutput("total", "Their sum.");

        @Override
        protected Status update(Tick tick) {
            total.set(Arrays.stream(terms.get()).sum());
            return Status.SUCCESS;
        }
    }

    public static String mission(String main, String... more) {
        return "<root BTCPP_format='4' main_tree_to_execute='Main'>" + tree("Main", main) + String.join("", more)
                + "</root>";
    }

    public static String tree(String id, String top) {
        return "<BehaviorTree ID='" + id + "'>" + top + "</BehaviorTree>";
    }

    public static Tree build(String main, String... more) {
        return LOADER.load("m.xml", mission(main, more)).build(new Blackboard(), () -> 0);
    }

    public static Object value(Tree tree, String path) {
        return tree.blackboard().peek(path).orElse("unset");
    }

    /** The faults that keep a whole file from loading; fails the test if it loads. */
    public static List<Finding> faults(String xml) {
        MissionException refusal = catchThrowableOfType(
                MissionException.class, () -> LOADER.load("m.xml", xml).build(new Blackboard(), () -> 0));
        if (refusal == null) {
            throw new AssertionError("It loaded.");
        }
        return refusal.findings();
    }
}
