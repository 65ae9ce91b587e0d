package dev.quintet.sobject;

/** The nine types of object, in the order in which they sort. */
public enum Type {
    /** {@link SNil}. */
    NIL("nil"),
    /** {@link SBool}. */
    BOOL("bool"),
    /** {@link SInt}. */
    INT("int"),
    /** {@link SFloat}. */
    FLOAT("float"),
    /** {@link SString}. */
    STRING("string"),
    /** {@link SBinary}. */
    BINARY("binary"),
    /** {@link SArray}. */
    ARRAY("array"),
    /** {@link SExpression}. */
    EXPRESSION("expr"),
    /** {@link SReference}. */
    REFERENCE("vref");

    private final String label;

    Type(String label) {
        this.label = label;
    }

    /** Returns the name that the specification gives the type. */
    public String label() {
        return label;
    }
}
