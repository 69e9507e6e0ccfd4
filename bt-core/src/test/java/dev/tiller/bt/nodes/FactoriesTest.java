package dev.tiller.bt.nodes;

import static dev.tiller.bt.nodes.Nodes.alwaysFailure;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.bt.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactoriesTest {
    /** The behaviour of these types is tested through mission files, so the type is all that is left to get wrong. */
    @Test
    void aFactoryMakesTheMissionFileTypeOfItsName() {
        assertThat(List.of(
                        Nodes.sequenceWithMemory("n", alwaysSuccess()),
                        Nodes.asyncSequence("n", alwaysSuccess()),
                        Nodes.asyncFallback("n", alwaysSuccess()),
                        Nodes.ifThenElse("n", alwaysSuccess(), alwaysFailure()),
                        Nodes.whileDoElse("n", alwaysSuccess(), alwaysFailure()),
                        Decorators.runOnce(alwaysSuccess())))
                .extracting(Node::type)
                .containsExactly(
                        "SequenceWithMemory", "AsyncSequence", "AsyncFallback", "IfThenElse", "WhileDoElse", "RunOnce");
    }
}
