package dev.tiller.app.internal.cobra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.app.Run;
import dev.tiller.app.RunListener;
import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CobraLinkTest {
    private static final String HELLO = "[\"hello\",1,[\"shared\",\"nav/*\"]]\n";

    record Waypoint(double northM) {}

    @Test
    void aWriteToAnExclusiveKeyIsRefusedAndAnsweredWithTheValueThatStands() {
        List<String> answer = talk(HELLO + """
                ["step",0]
                ["set","shared","helm","text","port"]
                ["set","shared","free","real",NaN]
                ["step",100000000]
                ["unset","shared","helm"]
                ["step",200000000]
                """, owner -> {
            owner.register("/shared/helm", Access.EXCLUSIVE_WRITE);
            owner.set("/shared/helm", "ahead");
        });
        assertThat(answer).hasSize(9);
        assertThat(List.of(answer.get(1), answer.get(4), answer.get(7)))
                .containsOnly("[\"set\",\"shared\",\"helm\",\"text\",\"ahead\"]");
        assertThat(List.of(answer.get(3), answer.get(6)))
                .allSatisfy(line -> assertThat(line)
                        .startsWith("[\"refused\",\"shared\",\"helm\"")
                        .contains("owner"));
    }

    @Test
    void aJavaRecordTravelsAsASerializedMessageAndIsItselfAgainOnItsReturn() {
        Key<Waypoint> key = Key.of("/shared/goal", Waypoint.class);
        String sent = talk(HELLO + "[\"step\",0]\n", owner -> owner.writer(key).set(new Waypoint(3)))
                .get(1);
        assertThat(sent).contains("serialized:tiller");

        List<Client> owners = new ArrayList<>();
        talk(HELLO + sent + "\n[\"step\",0]\n", owners::add);
        assertThat(owners.get(0).reader(key).get()).isEqualTo(new Waypoint(3));
    }

    @Test
    void theMissionMovesByCobrasTimeAndSaysWhenItIsOver() {
        assertThat(talk(
                        HELLO + "[\"step\",0]\n[\"step\",9900000000]\n[\"step\",10000000000]\n[\"step\",11000000000]\n",
                        owner -> {}))
                .containsExactly("[\"hello\",1]", "[\"done\"]", "[\"done\"]", "[\"ended\"]");
    }

    @Test
    void aLastLineCutShortEndsTheRunQuietly() {
        assertThat(talk(HELLO + "[\"step\",0]\n[\"set\",\"sha", owner -> {}))
                .containsExactly("[\"hello\",1]", "[\"done\"]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[]",
                "[null]",
                "[\"step\"]",
                "[\"step\",1e3]",
                "[\"jump\",1]",
                "[,\n[]",
                "[\"set\",\"g\",\"k\",\"real_array\",[2],[1.0]]"
            })
    void aLineOutsideTheProtocolIsNamed(String line) {
        assertThatThrownBy(() -> talk(HELLO + line + "\n", owner -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Line 2 from Cobra");
    }

    @Test
    void anotherVersionIsRefused() {
        assertThatThrownBy(() -> talk("[\"hello\",2,[]]\n", owner -> {})).hasMessageContaining("protocol 1");
    }

    private static List<String> talk(String fromCobra, Consumer<Client> atStart) {
        String xml = "<root BTCPP_format='4'><BehaviorTree ID='Main'><Sleep msec='10000'/></BehaviorTree></root>";
        Run run = Run.of(new MissionLoader().load("wait.xml", xml)).listener(new RunListener() {
            @Override
            public void started(Tree tree) {
                atStart.accept(tree.blackboard().client("owner"));
            }
        });
        ByteArrayOutputStream toCobra = new ByteArrayOutputStream();
        CobraLink.attach(run, new ByteArrayInputStream(fromCobra.getBytes(StandardCharsets.UTF_8)), toCobra);
        run.execute();
        return toCobra.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
