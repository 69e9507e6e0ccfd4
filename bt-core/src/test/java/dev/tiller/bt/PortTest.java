package dev.tiller.bt;

import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.namespace;
import static dev.tiller.bt.nodes.KeyNodes.set;
import static dev.tiller.bt.nodes.Nodes.condition;
import static dev.tiller.bt.nodes.Nodes.fallback;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.input.InputException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PortTest {
    private final Blackboard board = new Blackboard();

    private static final class Scale extends Leaf {
        private final RealInput in = realInput("in", "The value.");
        private final RealInput factor =
                realInput("factor", "The multiplier.", 2).atLeast(0);
        private final RealOutput out = realOutput("out", "The product.").exclusive();

        @Override
        protected Status update(Tick tick) {
            out.set(in.get() * factor.get());
            return SUCCESS;
        }
    }

    private Tree build(Node root) {
        return Tree.of(root, board, () -> 0);
    }

    @Test
    void portsTakeLiteralsKeysAndDefaults() {
        build(sequence(
                        "s",
                        new Scale().with("in", "1.5").with("out", "{in}"),
                        new Scale().with("in", "{=}").with("factor", "10").with("out", "{/a/b}")))
                .tick();
        assertThat(board.peek("/a/b")).contains(30.0);
    }

    @Test
    void aBlankAttributeCountsAsLeftOut() {
        build(new Scale().with("in", "4").with("factor", "").with("out", "{x}")).tick();
        assertThat(board.peek("/x")).contains(8.0);
    }

    @Test
    void allFaultsComeAtOnceWithPlaceAndMend() {
        BuildException error = catchThrowableOfType(
                BuildException.class,
                () -> build(sequence(
                        "s",
                        new Scale().with("in", "1").with("factr", "1").at("m.xml", 3),
                        new Scale().at("m.xml", 4),
                        new Scale()
                                .with("in", "1,5")
                                .with("factor", "-1")
                                .with("out", "x")
                                .at("m.xml", 5),
                        sequence("empty").at("m.xml", 6))));
        assertThat(error.faults())
                .extracting(fault -> fault.node().line(), BuildFault::rule)
                .containsExactly(
                        tuple(3, "unknown-port"),
                        tuple(4, "missing-port"),
                        tuple(5, "bad-literal"),
                        tuple(5, "bad-literal"),
                        tuple(5, "bad-literal"),
                        tuple(6, "child-count"));
        assertThat(error)
                .hasMessageContaining("m.xml:3: s/Scale: Scale has no port called factr. Did you mean 'factor'?");
    }

    @Test
    void twoTypesForOneKeyAreRefusedNamingTheKeyAndBothNodes() {
        BuildException error = catchThrowableOfType(
                BuildException.class,
                () -> build(sequence(
                        "s",
                        new Scale().with("in", "{n}").named("scaler"),
                        tickCounter(1).with("ticks", "{n}").named("counter"))));
        assertThat(error).hasMessageContainingAll("/n", "scaler", "counter");
        assertThat(error.faults()).extracting(BuildFault::rule).containsExactly("type-conflict");
    }

    @Test
    void anExclusiveOutputRefusesOtherWritersUntilItsTreeCloses() {
        Supplier<Node> writer = () -> new Scale().with("in", "1").with("out", "{x}");
        Tree first = build(writer.get());
        assertThat(catchThrowableOfType(BuildException.class, () -> build(writer.get()))
                        .faults())
                .extracting(BuildFault::rule)
                .containsExactly("exclusive-key");
        first.close();
        assertThat(build(writer.get()).tick()).isEqualTo(SUCCESS);
    }

    @Test
    void aKeyExclusiveToATreeIsWrittenByItsNodesAndNobodyElse() {
        Key<String> mode = Key.of("/mode", String.class);
        Tree tree = Tree.builder(sequence("s", set(mode, "a"), set(mode, "b")), board)
                .exclusive("/mode")
                .build();
        tree.insert(tree.root(), 2, set(mode, "c"));
        tree.tick();
        assertThat(board.peek("/mode")).contains("c");
        assertThatThrownBy(() -> board.client("stranger").writer(mode)).isInstanceOf(InputException.class);
    }

    @Test
    void twoCopiesOfABranchWriteTwoKeys() {
        build(sequence(
                        "s",
                        namespace("left", new Scale().with("in", "1").with("out", "{pose}")),
                        namespace("right", new Scale().with("in", "2").with("out", "{pose}"))))
                .tick();
        assertThat(board.peek("/left/pose")).contains(2.0);
        assertThat(board.peek("/right/pose")).contains(4.0);
    }

    @Test
    void aKeyThatWasNeverSetIsNotZero() {
        assertThatThrownBy(build(new Scale().with("in", "{x}"))::tick)
                .isInstanceOf(TickException.class)
                .hasMessageContaining("/x");
    }

    @Test
    void thePaletteLearnsPortsFromTheNodeAndFindsItsTypeAgain() {
        NodeType type = NodeType.of("Multiply", "Scales a value.", Scale::new);
        assertThat(type.ports())
                .extracting(Port::name, Port::defaultValue, Port::required)
                .containsExactly(tuple("in", null, true), tuple("factor", "2.0", false), tuple("out", null, false));
        Palette palette = Palette.standard().with(type);
        assertThat(palette.typeOf(new Scale())).contains(type);
        assertThat(palette.typeOf(fallback("f")).orElseThrow().id()).isEqualTo("Fallback");
        assertThat(palette.typeOf(condition("c", () -> true))).isEmpty();
    }
}
