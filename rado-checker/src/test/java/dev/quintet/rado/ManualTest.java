package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void everySchemaInTheManualIsCleanInEveryConfiguration() throws IOException {
        List<String> schemas = Pattern.compile("```rado\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/rado.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(schemas)
                .isNotEmpty()
                .allSatisfy(text ->
                        assertThat(Schemas.load(text).checkAll(Map.of())).isEmpty());
    }
}
