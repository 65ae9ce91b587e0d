package dev.quintet.rado.syntax;

/** What a name stands for. Those up to {@code INSTANCE} are named after their keywords. */
public enum Kind {
    MODULE("module"),
    REGION("region"),
    NODE("node"),
    VAR("variable"),
    FN("function"),
    ACTION("action"),
    TRIGGER("trigger"),
    ENUM("enum"),
    TEMPLATE("template"),
    INSTANCE("instance"),
    VALUE("enum value"),
    PARAMETER("parameter"),
    TAG("tag"),
    BUILTIN("function"),
    /** The statements that an instance takes from one version of its template. */
    COPY("instance");

    private final String noun;

    Kind(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    public String withArticle() {
        return ("aei".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** Tells whether its name is an expression. A tag's is if that of its carriers is. */
    public boolean isValue() {
        return switch (this) {
            case VAR, FN, BUILTIN, PARAMETER, VALUE, NODE, ACTION, TAG -> true;
            default -> false;
        };
    }

    /** Tells whether actions and triggers can belong to it. */
    public boolean isArea() {
        return this == MODULE || this == REGION || this == NODE;
    }
}
