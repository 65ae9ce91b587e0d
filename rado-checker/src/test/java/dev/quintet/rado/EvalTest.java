package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalTest {
    private static final String SCHEMA = """
            enum Item { Key Map }
            region Cave { enum Ore { Tin }; node Pit; var Vein: Ore { config } }
            var Keys: int { default 2 }
            var Pair: (num, [bool])
            var Counter: &int { random }
            var Prize: fn(int) -> int { random }
            #[Gem] var Ruby: bool { default true }
            #[Gem] var Opal: bool
            fn Twice(n) = n * 2
            fn Rows(rows: [[int]]) = std.len(rows)
            fn Factorial(n) = if n == 0 then 1 else n * Factorial(n - 1)
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", textBlock = """
            1 + 2 * 3 - 4 is 3
            (7 / 2, -6 / 4, 4 / 2, 1 / -2) is (7/2, -3/2, 2, -1/2)
            (-7 % 2, 7 % -2, (7 / 2) % 1) is (1, -1, 1/2)
            (std.div(-7, 2), std.floor(-1 / 2), std.ceil(1 / 2), std.abs(-3)) is (-4, -1, 1, 3)
            (std.min(3, 1 / 2), std.max([1, 2]), std.sum([]), std.max(4)) is (1/2, 2, 0, 4)
            (std.any([]), std.all([]), std.count(true, false, true)) is (false, true, 2)
            (std.contains([Key], Map), std.len(1, 2)) is (false, 2)
            (Rows([1, 2]), Rows([[1], [2]]), Rows([]), Rows([1], [2], [3])) is (1, 2, 0, 3)
            (Pair, Pair.1, Gem) is ((0, []), [], [false, true])
            (Item.Key, Cave.Tin, Cave.Pit, Twice, &Keys) is (Key, Cave.Tin, Cave.Pit, Twice, &Keys)
            &Keys + 1 is 3
            [1, 2] == [1, 4 / 2] is true
            false and 1 / 0 == 1 is false
            match Map { Key => 1, _ => 2 } is 2
            (if true then Twice else std.abs)(-2) is -4
            Factorial(25) is 15511210043330985984000000
            Factorial(499) > 0 is true
            Factorial(501) is limit/depth
            std.min([]) is rado/panic
            std.div(1, 0) is rado/panic
            Twice(1 / 2) is rado/type-mismatch
            Cave.Vein is rado/missing-value
            Counter is rado/missing-value
            1 + is rado/syntax
            """)
    void expressions(String expression, String value) {
        assertThat(Schemas.eval(SCHEMA, "", expression)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Cave.Vein=Tin; Cave.Vein; Cave.Tin
            Cave.Vein=Ore.Tin; Cave.Vein; Cave.Tin
            Cave.Vein=Cave.Ore.Tin; Cave.Vein; Cave.Tin
            Counter=&Keys; Counter; 2
            Prize=Twice; Prize(4); 8
            Prize=std.abs; Prize(-4); 4
            Cave.Vein=Key; 1; rado/type-mismatch
            Prize=Thrice; 1; rado/undefined-name
            Keys=1; 1; rado/not-settable
            Kyes=1; 1; rado/undefined-name
            """)
    void settings(String settings, String expression, String value) {
        assertThat(Schemas.eval(SCHEMA, settings, expression)).isEqualTo(value);
    }

    @Test
    void aValueForADynamicVariableIsIgnoredOnlyWhereThatIsFixed() {
        Schema schema = Schemas.load("var A: bool { config } var V: int { if A { fix 1 } }");
        assertThat(Schemas.codes(schema.check(Schemas.settings("A=true V=2")))).containsExactly("rado/ignored-value");
        assertThat(Schemas.codes(schema.check(Schemas.settings("V=2")))).containsExactly("rado/not-settable");
        Game game = schema.compile(Map.of()).orThrow();
        assertThat(Schemas.codes(game.model(Map.of("V", "2")).diagnostics())).containsExactly("rado/not-settable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fn F = 1 if A { replace fn F = 2 } if A { if A { replace fn F = 3 } } | F | 1 | 3
            fn F = 1 if A { delete fn F } if A { if A { replace fn F = 3 } } | F | 1 | 3
            fn F = 1 if A { replace fn F = 2 } if A { if A { delete fn F } } | F | 1 | rado/deleted-name
            if A { fn F = 1 } else { fn F = true } | F | true | 1
            var V: int { config; default 1; if A { fix 2 } } | V | 1 | 2
            var V: int { default 1 } if A { modify var V { replace default 2 } } | V | 1 | 2
            var V: int { config; fix 1 } if A { modify var V { delete fix; default 2 } } | V | 1 | 2
            var V: int if A { replace var V: bool } | V | 0 | false
            template T: region { fn F = 1 } instance I: T if A { replace fn T.F = 2 } | I.F | 1 | 2
            template T: region { fn F = 1 } instance I: T if A { replace template T: region { fn F = 2 } } | I.F | 1 | 2
            template T(n): region { fn F = 1 } instance I: T(5) if A { modify template T { replace fn F = n } } | I.F | 1 | 5
            template T: region { fn F = 1 } instance I: T if A { replace fn T.F = 2 } replace fn I.F = 3 | I.F | 3 | 3
            template T(n): region { fn F = n } instance I: T(1) if A { replace instance I: T(2) } | I.F | 1 | 2
            region R { fn F = 1 } fn G = R.F if A { replace region R { fn F = 2 } } | G | 1 | 2
            module M { fn F = 1 if true { if true { replace fn F = 2 } } } if A { replace fn M.F = 3 } | M.F | 2 | 3
            region R {} if A { modify region R { fn F = 1 } if A { modify region R { fn F = 2 } } } | R.F | rado/conditional-reference | 2
            enum E { X Y } var V: E { default Y } if A { replace enum E { Y Z } } | V == Y | true | true
            fn All = T #[T] fn B = 1 if A { #[T] fn C = 2 } | All | [1] | [1, 2]
            fn F = panic() if A { replace fn F = 2 } | F | rado/panic | 2
            fn F = 1 template T: region { replace fn F = 2 } if A { instance I: T } | F | 1 | 2
            template T: region { if false { fn F = 1 } } if A { instance I: T replace fn I.F = 2 } | I.F | rado/conditional-reference | 2
            """)
    void overrides(String schema, String expression, String without, String with) {
        String text = "var A: bool { config } " + schema;
        assertThat(Schemas.eval(text, "A=false", expression)).isEqualTo(without);
        assertThat(Schemas.eval(text, "A=true", expression)).isEqualTo(with);
    }
}
