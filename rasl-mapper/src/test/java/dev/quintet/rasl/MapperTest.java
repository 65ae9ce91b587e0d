package dev.quintet.rasl;

import static dev.quintet.rasl.Mappings.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapperTest {
    private static final Mapper CART =
            Rasl.compile("save: Cart cart { paid={paid}; line[] { count={line.count}; {line.price} } }");

    record Line(int count, BigDecimal price) {}

    record Cart(boolean paid, List<Line> line) {}

    public static final class Payment {
        private boolean paid;

        public boolean isPaid() {
            return paid;
        }

        public void setPaid(boolean paid) {
            this.paid = paid;
        }
    }

    @Test
    void recordsGoThereAndBack() {
        Cart cart = new Cart(true, List.of(new Line(2, new BigDecimal("1.50")), new Line(1, new BigDecimal("1E-8"))));
        String request = CART.request(cart);
        assertThat(request).contains(">1.50<", ">0.00000001<");
        assertThat(CART.answer(request, Cart.class)).isEqualTo(cart);
    }

    @Test
    void beansAndMapsGoThereAndBack() {
        Payment payment = new Payment();
        payment.setPaid(true);
        String request = CART.request(payment);
        assertThat(CART.request(Map.of("paid", true))).isEqualTo(request);
        assertThat(CART.answer(request, Payment.class).isPaid()).isTrue();
        Object map = CART.answer(request, Map.class);
        assertThat(map).isEqualTo(Map.of("paid", "true", "line", List.of()));
    }

    @Test
    void aValueThatTheClassCannotTakeIsBadInput() {
        assertThat(faults(() -> CART.answer("<cart paid='true'><line count='two'>1</line></cart>", Cart.class)))
                .extracting(it -> it.code() + " " + it.message())
                .containsExactly("rasl/wrong-shape `line[0].count` does not fit the Java type `int`");
    }

    @Test
    void theHeaderIsAvailable() {
        assertThat(CART.command()).contains("save");
        assertThat(CART.doctype()).contains("Cart");
        assertThat(Rasl.compile("r {}").doctype()).isEmpty();
    }

    @Test
    void onlyAnUnnamedRootIsRenamed() {
        assertThat(Rasl.compile("a=1").withRoot("café").request(Map.of())).endsWith("<café a=\"1\"/>");
        assertThat(Rasl.compile("r {}").withRoot("q").request(Map.of())).endsWith("<r/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1a", "a b", " a", "a:b", "a><b", "a{}"})
    void aRootMustBeAName(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> CART.withRoot(name));
    }

    @Test
    void oneMapperServesManyThreads() {
        List<Cart> carts = IntStream.range(0, 2000)
                .mapToObj(n -> new Cart(n % 2 == 0, List.of(new Line(n, BigDecimal.valueOf(n)))))
                .toList();
        assertThat(carts.parallelStream().map(cart -> CART.answer(CART.request(cart), Cart.class)))
                .isEqualTo(carts);
    }
}
