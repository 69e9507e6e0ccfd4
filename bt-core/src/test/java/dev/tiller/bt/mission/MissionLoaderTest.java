package dev.tiller.bt.mission;

import static dev.tiller.bt.mission.Xml.build;
import static dev.tiller.bt.mission.Xml.faults;
import static dev.tiller.bt.mission.Xml.mission;
import static dev.tiller.bt.mission.Xml.tree;
import static dev.tiller.bt.mission.Xml.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.script.Scripting;
import org.junit.jupiter.api.Test;

class MissionLoaderTest {
    private enum Colour {
        RED,
        BLUE
    }

    @Test
    void aLiteralPassedThroughASubTreeBecomesAnArrayForAnArrayPort() {
        String adder = tree("Add", "<Sum terms='{numbers}' total='{@sum}'/>");
        Tree tree = build("<SubTree ID='Add' numbers='1;2'/>", adder);
        tree.tick();
        assertThat(value(tree, "/sum")).isEqualTo(3.0);
        assertThat(faults(mission("<SubTree ID='Add' numbers='1;x'/>", adder)))
                .singleElement()
                .asString()
                .contains("m.xml:1", "numbers=\"1;x\"", "[bad-literal]");
    }

    @Test
    void twoNodesThatBindOneKeyWithDifferentTypesAreBothNamed() {
        String top = "<Sequence><Sum name='adder' terms='1' total='{n}'/><Sleep name='nap' msec='{n}'/></Sequence>";
        assertThat(faults(mission(top))).singleElement().asString().contains("/n", "adder", "nap", "[type-conflict]");
    }

    @Test
    void aMisspeltPortGetsFileLineAndTheNearestName() {
        assertThat(faults(mission("\n\n<Sum terms='1' totl='{n}'/>")))
                .singleElement()
                .asString()
                .startsWith("m.xml:3: error: Sum:")
                .contains("Did you mean 'total'?");
    }

    @Test
    void allOfAFilesFaultsComeAtOnce() {
        String top = """
                <Sequence>
                  <Sequnce><AlwaysSuccess/></Sequnce>
                  <Script code='x := 1 +'/>
                  <Sleep msec='1,5'/>
                  <AlwaysSuccess _skipif='true'/>
                  <SubTree ID='Spar'/>
                  <Inverter/>
                </Sequence>
                """;
        assertThat(faults(mission(top, tree("Spare", "<Sleep/>"), "\n" + tree("Spare", "<AlwaysSuccess/>"))))
                .extracting(Finding::line, Finding::rule)
                .containsExactly(
                        tuple(2, "unknown-node"),
                        tuple(3, "script-syntax"),
                        tuple(4, "bad-literal"),
                        tuple(5, "unknown-port"),
                        tuple(6, "unknown-subtree"),
                        tuple(7, "child-count"),
                        tuple(9, "missing-port"),
                        tuple(10, "duplicate-tree"));
    }

    @Test
    void aFaultInASubTreeThatIsUsedTwiceIsToldOnce() {
        String top = "<Sequence><SubTree ID='A'/><SubTree ID='A'/></Sequence>";
        assertThat(faults(mission(top, tree("A", "<Sleep/>")))).hasSize(1);
    }

    @Test
    void aCycleOfSubTreesIsListed() {
        assertThat(faults(mission("<SubTree ID='A'/>", tree("A", "<SubTree ID='B'/>"), tree("B", "<SubTree ID='A'/>"))))
                .singleElement()
                .asString()
                .contains("A -> B -> A", "[subtree-cycle]");
    }

    @Test
    void aVersion3FileIsToldWhatToChange() {
        String old = tree("Main", "<SequenceStar><AlwaysSuccess/></SequenceStar>");
        assertThat(faults("<root>" + old + "</root>").toString())
                .contains("BTCPP_format=\"4\"", "Rename it SequenceWithMemory");
        assertThat(faults("<root BTCPP_format='3'>" + tree("Main", "<AlwaysSuccess/>") + "</root>"))
                .extracting(Finding::rule)
                .containsExactly("format-version");
    }

    @Test
    void aFileWithNoVersionIsRefusedOnlyIfVersion3WouldReadItDifferently() {
        String bareRemap = mission("<SubTree ID='A' target='goal'/>", tree("A", "<AlwaysSuccess/>"));
        assertThat(faults(bareRemap.replace("BTCPP_format='4'", "")).toString()).contains("port=\"{key}\"");
        assertThat(Xml.LOADER
                        .load("m.xml", "<root><BehaviorTree><AlwaysSuccess/></BehaviorTree></root>")
                        .warnings())
                .extracting(Finding::rule)
                .containsExactly("format-version");
    }

    @Test
    void scriptsMayHoldBareAngleBracketsAndAmpersandsAsInBehaviorTreeCpp() {
        Tree tree = build("<!-- a -- b --><ScriptCondition code='1 < 2 && 3 &gt; 2 &amp;&amp; &#49;'/>");
        assertThat(tree.tick()).isEqualTo(Status.SUCCESS);
    }

    @Test
    void aDocumentTypeIsRefused() {
        assertThat(faults("<!DOCTYPE root [<!ENTITY a 'b'>]>" + mission("<AlwaysSuccess/>")))
                .singleElement()
                .asString()
                .contains("DOCTYPE");
    }

    @Test
    void anUnclosedElementIsNamedWithItsLine() {
        assertThat(faults(mission("\n<Sequence>\n<AlwaysSuccess/>\n")).toString())
                .contains("m.xml:4", "<Sequence> of line 2");
    }

    @Test
    void scriptsAndSwitchesKnowRegisteredEnumerations() {
        String top = "<Sequence><Script code='c := BLUE'/><Switch2 variable='{c}' case_1='RED' case_2='BLUE'>"
                + "<AlwaysFailure/><ScriptCondition code=\"c == 'BLUE'\"/><AlwaysFailure/></Switch2></Sequence>";
        Mission mission =
                Xml.LOADER.scripting(new Scripting().withEnum(Colour.class)).load("m.xml", mission(top));
        assertThat(mission.build(new Blackboard(), () -> 0).tick()).isEqualTo(Status.SUCCESS);
    }

    @Test
    void treesBuiltFromOneMissionShareNothing() {
        Mission mission = Xml.LOADER.load("m.xml", mission("<Scripted results='FAILURE,SUCCESS'/>"));
        assertThat(mission.build(new Blackboard(), () -> 0).tick()).isEqualTo(Status.FAILURE);
        assertThat(mission.build(new Blackboard(), () -> 0).tick()).isEqualTo(Status.FAILURE);
    }
}
