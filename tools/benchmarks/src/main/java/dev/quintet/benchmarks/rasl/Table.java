package dev.quintet.benchmarks.rasl;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A price list, described once in RASL and once by annotations. */
@JsonRootName("table")
public final class Table {
    static final String DEFINITION = """
            table {
              title = {title};
              row[] {
                id = {row.id}; unit = {row.unit};
                name {{row.name}}; price {{row.price}};
                maker { code = {row.maker.code}; city {{row.maker.city}} }
              }
            }""";

    private static final List<String> GOODS = List.of("Green tea", "Crème brûlée", "Salt & pepper", "Iron pot", "抹茶");
    private static final List<String> CITIES = List.of("Zürich", "Lisbon", "Kraków", "Oslo");

    @JacksonXmlProperty(isAttribute = true)
    public String title = "";

    @JacksonXmlElementWrapper(useWrapping = false)
    public List<Row> row = new ArrayList<>();

    public static final class Row {
        @JacksonXmlProperty(isAttribute = true)
        public String id = "";

        @JacksonXmlProperty(isAttribute = true)
        public String unit = "";

        public String name = "";
        public String price = "";
        public Maker maker = new Maker();
    }

    public static final class Maker {
        @JacksonXmlProperty(isAttribute = true)
        public String code = "";

        public String city = "";
    }

    static Table generate(int rows) {
        Random random = new Random(1);
        Table table = new Table();
        table.title = "Price list";
        for (int i = 0; i < rows; i++) {
            Row row = new Row();
            row.id = Integer.toString(i);
            row.unit = random.nextBoolean() ? "piece" : "kg";
            row.name = GOODS.get(random.nextInt(GOODS.size())) + ", size " + random.nextInt(100);
            row.price = random.nextInt(500) + "." + (10 + random.nextInt(90));
            row.maker.code = "M-" + random.nextInt(1000);
            row.maker.city = CITIES.get(random.nextInt(CITIES.size()));
            table.row.add(row);
        }
        return table;
    }
}
