package dev.quintet.sdl.expand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DiceTest {
    @Property(tries = 500, seed = "1")
    void rollsAsRandomDoes(@ForAll int seed, @ForAll @IntRange(min = 1) int sides) {
        assertSameRolls(seed, sides);
    }

    /** Just above a power of two, up to half of all draws are thrown away. */
    @Example
    void alsoAroundEachPowerOfTwo() {
        for (int power = 1; power <= 30; power++) {
            for (int offset = -1; offset <= 1; offset++) {
                assertSameRolls(-power, (1 << power) + offset);
            }
        }
    }

    @Property(tries = 500, seed = "2")
    void theLastFairBitsEndAWholeBlock(@ForAll @IntRange(min = 1) int sides) {
        Die die = Die.of(sides);
        assertThat(die.face(0)).isZero();
        assertThat(die.face(die.lastFair())).isEqualTo(sides - 1);
        assertThat(Integer.MAX_VALUE - die.lastFair()).isLessThan(sides);
    }

    private static void assertSameRolls(int seed, int sides) {
        Dice dice = new Dice(seed);
        Die die = Die.of(sides);
        Random random = new Random(seed);
        assertThat(IntStream.generate(() -> dice.roll(die)).limit(100).toArray())
                .isEqualTo(IntStream.generate(() -> random.nextInt(sides))
                        .limit(100)
                        .toArray());
    }
}
