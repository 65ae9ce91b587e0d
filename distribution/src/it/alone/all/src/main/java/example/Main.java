package example;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.util.List;

final class Main {
    public static void main(String[] args) {
        List<String> names = Notations.installed().all().stream().map(Notation::name).toList();
        if (!names.equals(List.of("rado", "rasl", "rauzy", "sdl", "sobject"))) {
            throw new AssertionError(names);
        }
    }
}
