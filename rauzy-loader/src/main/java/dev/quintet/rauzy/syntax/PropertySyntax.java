package dev.quintet.rauzy.syntax;

/** A property as it is written. */
public record PropertySyntax(Name name, String value) implements Keyed {
    @Override
    public String key() {
        return name.text();
    }
}
