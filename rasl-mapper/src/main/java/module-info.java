/** RASL: maps form data to requests, and answers back to form data. */
@org.jspecify.annotations.NullMarked
module dev.quintet.rasl {
    requires static org.jspecify;
    requires transitive com.fasterxml.jackson.databind;
    requires transitive dev.quintet.diagnostics;
    requires com.ctc.wstx;
    requires java.xml;
    requires org.codehaus.stax2;

    exports dev.quintet.rasl;

    provides dev.quintet.diagnostics.notation.Notation with
            dev.quintet.rasl.notation.RaslNotation;
}
