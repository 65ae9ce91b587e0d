/** Simple Objects: a data notation with text and binary forms, addresses and expressions. */
@org.jspecify.annotations.NullMarked
module dev.quintet.sobject {
    requires static org.jspecify;
    requires transitive dev.quintet.diagnostics;
    requires transitive com.fasterxml.jackson.databind;

    exports dev.quintet.sobject;

    provides dev.quintet.diagnostics.notation.Notation with
            dev.quintet.sobject.notation.SObjectNotation;
}
