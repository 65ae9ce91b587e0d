package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AddressTest {
    private static final SObject ROOT =
            SObjects.parse("[prefs: [ann: [editor: vi]], k: prefs, k: none, none: nil, text: \"aé$b!\", 1]");
    private static final Environment ENVIRONMENT = Environment.standard()
            .withVariable("{ENV}", SObjects.parse("[USER: ann]"))
            .withVariable("path", SObjects.address(".prefs.ann"))
            .withVariable("ring", SObjects.parse("$ring.a"))
            .withVariable("i", SInt.of(1));

    @TestFactory
    Stream<DynamicTest> get() {
        return Table.of(
                """
                .prefs.(${ENV}.USER).editor                       => vi
                [(NIL.key1) = FOO (NIL[42]) = BAR].(+NIL.key1)    => FOO
                [FOO, BAR, FIZZLE][(NIL[-1])]                     => BAR
                .k                                                => none
                .(NIL.k)                                          => nil
                .none.k                                           => (nil.k)
                .(nil)                                            => 1
                .prefs.ann.x.y                                    => (([editor: vi].x).y)
                [6]                                               => nil
                [1, 3]                                            => [k: prefs, k: none]
                [-2, 99]                                          => [1]
                [3, 1]                                            => []
                .text[2]                                          => "$b"
                .text[-99, -3]                                    => "a\\u00e9"
                .text[]                                           => ""
                .k[a]                                             => (none[a])
                $path.editor                                      => vi
                [$i]                                              => prefs
                $ring                                             => sobject/variable-loop
                NIL.k + NIL                                       => (none + nil)
                .k.quote((NIL.k))                                 => (nil.k)
                """, address -> ROOT.get(SObjects.address(address), ENVIRONMENT).toString());
    }

    @TestFactory
    Stream<DynamicTest> find() {
        return Table.of(
                """
                .none           => Optional[nil]
                $path.editor    => Optional[vi]
                []              => Optional[[]]
                .text[0]        => Optional[a]
                [6]             => Optional.empty
                .x              => Optional.empty
                .(NIL.k)        => Optional.empty
                [a: 1].a        => Optional.empty
                [-1][0]         => Optional.empty
                """,
                address -> ROOT.find(SObjects.address(address), ENVIRONMENT).toString());
    }

    @Test
    void nilInBracketsIsTheRoot() {
        assertThat(SInt.of(1).get("[FOO, BAR, FIZZLE][NIL]")).hasToString("BAR");
    }

    @TestFactory
    Stream<DynamicTest> set() {
        return Table.of("""
                1               | NIL        | x      => x
                nil             | .a.b       | x      => [a: [b: x]]
                {c}[a: 1, a: 2] | .a         | x      => {c}[a: 1, a: x]
                [k: 1, 2]       | [0]        | x      => [x, 2]
                [k: {c}[1]]     | [0][-1]    | x      => [k: {c}[x]]
                [a b c]         | [0, 2]     | [x]    => [[x], c]
                [a b]           | [1, 1].k   | x      => [a, [k: x], b]
                [a b c]         | [1, 3][0]  | x      => [a, x, c]
                nil             | .a[][]     | x      => [a: [[x]]]
                hello           | [1, 3]     | a      => halo
                a + b           | [1]        | x      => (a + x)
                f(1)            | [1]        | x      => none
                [a]             | [1]        | x      => none
                [a: 1]          | .a.b       | x      => none
                [a: 1]          | .(NIL.a)   | x      => none
                """, row -> change(row, false));
    }

    @TestFactory
    Stream<DynamicTest> setSlice() {
        return Table.of("""
                [a b c]   | [1]     | [k: x, y]  => [a, k: x, y, c]
                [a b c]   | [0, 2]  | nil        => [c]
                [a]       | .k      | [x]        => [a, k: [x]]
                [a]       | []      | x          => sobject/wrong-type
                """, row -> change(row, true));
    }

    private static String change(String row, boolean slice) {
        String[] cells = row.split(" +\\| ", -1);
        SObject root = SObjects.parse(cells[0]);
        SObject value = SObjects.parse(cells[2]);
        return (slice ? root.setSlice(cells[1], value) : root.set(cells[1], value))
                .map(SObject::toString)
                .orElse("none");
    }
}
