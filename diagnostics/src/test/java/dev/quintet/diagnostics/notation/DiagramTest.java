package dev.quintet.diagnostics.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.quintet.diagnostics.notation.Diagram.Edge;
import dev.quintet.diagnostics.notation.Diagram.Node;
import dev.quintet.diagnostics.notation.Diagram.Style;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagramTest {
    private static final Diagram CAR = new Diagram(
            List.of(box("car", box("axle", box("wheel"))), new Node("road", "road", Style.MARKED, List.of())),
            List.of(new Edge("car", "road", "on", true), new Edge("wheel", "axle", "", false)));

    @Test
    void dotNestsClustersAndEndsEdgesAtThem() {
        assertThat(CAR.toDot())
                .startsWith("digraph {")
                .contains("compound=true")
                .endsWith("""
                  subgraph cluster_n0 { graph [label="car", style=rounded]; n0 [label="", shape=point, style=invis];
                    subgraph cluster_n1 { graph [label="axle", style=rounded]; n1 [label="", shape=point, style=filled];
                      n2 [label="wheel"];
                    }
                  }
                  n3 [label="road", style="rounded,filled", fillcolor="#cde8c9"];
                  n0 -> n3 [label="on", ltail=cluster_n0];
                  n2 -> n1 [dir=none];
                }
                """);
    }

    @Test
    void mermaidNestsSubgraphs() {
        assertThat(CAR.toMermaid()).isEqualTo("""
                flowchart LR
                  subgraph n0["car"]
                    subgraph n1["axle"]; n1_dot((" "))
                      n2["wheel"]
                    end
                  end
                  n3["road"]
                  n0 -->|"on"| n3
                  n2 --- n1_dot
                  classDef marked fill:#cde8c9,color:#000
                  class n3 marked
                """);
    }

    @Test
    void theTitleOfASubgraphIsOneLine() {
        Diagram diagram = new Diagram(List.of(box("car\nblue", box("wheel\nleft"))), List.of());
        assertThat(diagram.toMermaid()).contains("subgraph n0[\"car blue\"]", "n1[\"wheel<br>left\"]");
    }

    @Test
    void anyTextStaysText() {
        Diagram diagram = only("<b>\"x\"</b> &lt; \\N\r\n`*a_b*` #1;\0");
        assertThat(diagram.toDot()).contains("[label=\"<b>\\\"x\\\"</b> &amp;lt; \\\\N\\n`*a_b*` #1;\\\\u0000\"]");
        assertThat(diagram.toMermaid())
                .contains("[\"#60;b#62;#34;x#34;#60;/b#62; #38;lt#59; #92;N<br>"
                        + "#96;#42;a_b#42;#96; #35;1#59;#92;u0000\"]");
        assertThat(only("direction TB").toMermaid()).contains("[\"direction#32;TB\"]");
        assertThat(only("").toMermaid()).contains("[\" \"]");
    }

    @Test
    void aLongLabelIsWrittenInPiecesThatGraphvizAccepts() {
        String dot = only("é".repeat(20_000)).toDot();
        assertThat(dot.split("\"")).allMatch(piece -> piece.length() < 5000);
        assertThat(dot.replace("\" + \"", "")).contains("é".repeat(20_000));
    }

    @Test
    void deepNestingTakesNoStackAndLinearText() {
        Node node = box("leaf");
        for (int i = 0; i < 50_000; i++) {
            node = box("level" + i, node);
        }
        Diagram deep = new Diagram(List.of(node), List.of(new Edge("leaf", "level7", "", true)));
        assertThat(deep.toDot().length()).isBetween(50_000, 50_000 * 200);
        assertThat(deep.toMermaid().lines().filter(line -> line.endsWith(" end")))
                .hasSize(50_000);
    }

    @Test
    void idsMustBeUniqueAndKnown() {
        Diagram twice = new Diagram(List.of(box("a", box("a"))), List.of());
        Diagram unknown = new Diagram(List.of(box("a")), List.of(new Edge("a", "b", "", true)));
        assertThatIllegalArgumentException().isThrownBy(twice::toDot).withMessageContaining("`a`");
        assertThatIllegalArgumentException().isThrownBy(unknown::toMermaid).withMessageContaining("`b`");
    }

    private static Node box(String name, Node... children) {
        return new Node(name, name, Style.PLAIN, List.of(children));
    }

    private static Diagram only(String label) {
        return new Diagram(List.of(new Node("id", label, Style.PLAIN, List.of())), List.of());
    }
}
