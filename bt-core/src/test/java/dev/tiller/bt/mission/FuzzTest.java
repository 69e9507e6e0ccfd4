package dev.tiller.bt.mission;

import static dev.tiller.bt.mission.Xml.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Scope;
import dev.tiller.bt.Tree;
import dev.tiller.bt.check.Checker;
import dev.tiller.bt.script.Script;
import dev.tiller.bt.script.Scripting;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever is typed, only our own error type comes out. {@code -Dfuzz.rounds=N} searches for longer. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
    private static final String SEED_MISSION = Xml.mission(
            """
            <Sequence name="all" _post="n += 1">
              <Script code="n := 0; mode := 'a' .. n"/>
              <Switch2 variable="{mode}" case_1="a0" case_2="{n}">
                <SubTree ID="Part" numbers="1;2" out="{sum}" _autoremap="false"/>
                <LoopInt queue="1;2" value="{item}" if_empty="SKIPPED"><Sleep msec="{item}"/></LoopInt>
                <Precondition if="n &lt; 3" else="FAILURE"><UnsetBlackboard key="n"/></Precondition>
              </Switch2>
              <Parallel success_count="1"><WasEntryUpdated entry="n"/><Action ID="Scripted" results="RUNNING"/></Parallel>
              <Repeat num_cycles="2" _while="sum > 0"><SetBlackboard value="5" output_key="@k"/></Repeat>
            </Sequence>""",
            tree("Part", "<Sum terms=\"{numbers}\" total=\"{out}\"/>"),
            "<TreeNodesModel><SubTree ID=\"Part\"><input_port name=\"x\" default=\"1\">An x.</input_port></SubTree></TreeNodesModel>");
    private static final List<String> XML_PIECES = List.of(
            "",
            " ",
            "<",
            ">",
            "/>",
            "</",
            "\"",
            "'",
            "&",
            "&#0;",
            "&#xD800;",
            "{",
            "}",
            "{=}",
            "{}",
            "{/}",
            "{a//b}",
            "{a.b}",
            "{.}",
            "@",
            "%",
            "-1",
            "99999999999999999999",
            "1,5",
            "\n",
            "<!--",
            "<![CDATA[",
            "]]>",
            "<?",
            "Main",
            "SubTree",
            "Action",
            "ID",
            "name",
            "<include path=\"\u0000\"/>",
            "<Inverter>",
            "é",
            "IDLE");
    private static final List<String> SCRIPT_PIECES =
            List.of(("1 2.5 0x1F 1e400 0 'a' '7' '' true n t fresh @n n.x {/a/b} { } "
                            + "+ - * / .. & | ^ ~ ! && || == != < >= ? : := = += /= ( ) ( ) ; , ' . é \\ 9223372036854775807")
                    .split(" "));

    private final Random random = new Random(1);

    @Test
    void aDamagedMissionLoadsOrIsRefused() {
        List<MatchResult> words = Pattern.compile("\\w+|(?<=\")[^\"<>=]+(?=\")|\\S")
                .matcher(SEED_MISSION)
                .results()
                .toList();
        int loaded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            MatchResult place = pick(words);
            String piece = random.nextBoolean() ? pick(XML_PIECES) : pick(words).group();
            int end =
                    random.nextInt(10) == 0 ? Math.max(place.end(), pick(words).end()) : place.end();
            String xml = SEED_MISSION.substring(0, place.start()) + piece + SEED_MISSION.substring(end);
            try {
                Mission mission = Xml.LOADER.load("m.xml", xml);
                Tree tree = mission.build(new Blackboard(), () -> 0);
                new Checker().check(mission, tree);
                loaded++;
            } catch (MissionException refusal) {
                assertThat(refusal.getMessage()).as(xml).startsWith("m.xml:").doesNotContain("java.", "Cannot invoke");
            } catch (RuntimeException foreign) {
                throw new AssertionError(xml, foreign);
            }
        }
        assertThat(loaded).isBetween(ROUNDS / 50, ROUNDS - 1);
    }

    @Test
    void aRandomScriptRunsOrIsRefused() {
        Blackboard board = new Blackboard();
        Client client = board.client("fuzz");
        Scripting scripting = new Scripting();
        scripting.compile("n := 1; t := 'a'", client, Scope.ROOT).run();
        int ran = 0;
        for (int round = 0; round < 10 * ROUNDS; round++) {
            StringBuilder code = new StringBuilder();
            for (int left = 1 + random.nextInt(7); left > 0; left--) {
                code.append(pick(SCRIPT_PIECES)).append(random.nextInt(4) == 0 ? "" : " ");
            }
            try {
                Script script = scripting.compile(code.toString(), client, Scope.ROOT);
                script.test();
                assertThat(script.reason()).isNotEmpty();
                ran++;
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageEndingWith(".");
            } catch (RuntimeException foreign) {
                throw new AssertionError(code.toString(), foreign);
            }
        }
        assertThat(ran).isPositive();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
