package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;

/** The wording for JSON that does not have the shape of a model or a library. */
final class ShapeErrors {
    private static final String WRONG_TYPE = "rauzy/wrong-type";

    private ShapeErrors() {}

    static Diagnostic missingKey(Name owner, Nature nature, Key key, Span place) {
        String hint = switch (key) {
            case NATURE -> "add \"nature\": \"" + nature.word() + "\"";
            case DIRECTIONAL -> "add \"directional\": true or false, or extend a relation class";
            default -> "list the objects at this end, as in \"" + key.word() + "\": [\"wheel\"]";
        };
        return Diagnostic.error("rauzy/missing-key", place, describe(owner, nature) + " has no " + key.quoted())
                .withHint(hint);
    }

    static Diagnostic misspeltKey(Diagnostic missing, Key key, Name found, boolean isNull) {
        Diagnostic hinted =
                missing.withHint("it has " + Wording.quote(found.text()) + "; did you mean " + key.quoted() + "?");
        // Beside a null member, the right spelling would be a duplicate.
        return isNull ? hinted : hinted.withFix(found.span(), JsonText.quote(key.word()));
    }

    static Diagnostic wrongNature(Name owner, Name found, Nature wanted, boolean isAnother) {
        String message = "expected the nature `" + wanted.word() + "`, found " + found.quoted();
        Diagnostic error = Diagnostic.error("rauzy/wrong-nature", found.span(), message);
        if (!isAnother) {
            String note = found.text().equalsIgnoreCase(wanted.word()) ? " Rauzy is case sensitive" : "";
            return error.withHint("did you mean `" + wanted.word() + "`?" + note)
                    .withFix(found.span(), JsonText.quote(wanted.word()));
        }
        if (!owner.text().isEmpty()) {
            return error.withHint("objects belong under `objects`, and relations under `relations`");
        }
        return error.withHint(
                wanted == Nature.LIBRARY
                        ? "a library is needed here, which is a file of classes"
                        : "a model is needed here, whose root is an object");
    }

    static Diagnostic notADeclaration(Name owner, Json found, Nature nature) {
        return wrongType(describe(owner, nature), found, Json.Type.OBJECT)
                .withHint(nature.withArticle() + " starts like this: {\"nature\": \"" + nature.word() + "\"");
    }

    static Diagnostic wrongType(String subject, Json found, Json.Type wanted) {
        String message = subject + " must be " + wanted.words() + ", but is "
                + found.type().words();
        Diagnostic error = Diagnostic.error(WRONG_TYPE, found.head(), message);
        String written = found.head().text();
        String mended = switch (found.type()) {
            case NUMBER, BOOLEAN -> wanted == Json.Type.STRING ? "\"" + written + "\"" : "";
            case STRING -> asOtherType(written, wanted);
            // PHP and Lua save an empty table as an array.
            case ARRAY -> wanted == Json.Type.OBJECT && found.elements().isEmpty() ? "{}" : "";
            default -> "";
        };
        return mended.isEmpty() ? error : error.suggesting(mended);
    }

    static Diagnostic emptyName(String kind, Name name) {
        return Diagnostic.error(WRONG_TYPE, name.span(), "the name of this " + kind + " is empty");
    }

    static Diagnostic emptyEnd(Name end) {
        return Diagnostic.error(WRONG_TYPE, end.span(), "this end of a relation is empty")
                .withHint("name an object inside the holder; the holder itself cannot be an end");
    }

    static Diagnostic duplicate(String kind, Name first, Name again) {
        return Diagnostic.error(
                        "rauzy/duplicate-name", again.span(), "the " + kind + " " + again.quoted() + " appears twice")
                .withRelated(first.span(), "it first appears here")
                .withHint("rename or remove one of them");
    }

    static Diagnostic addsMembers(Span place, Key key, Name base) {
        String message = "an object that extends " + base.quoted() + " cannot have " + key.word() + " of its own";
        return Diagnostic.error("rauzy/extends-adds-members", place, message)
                .withRelated(base.span(), "its objects and relations come from this class")
                .withHint("only properties can be added; move these into the class, or hold the instance and them in"
                        + " an object that extends nothing");
    }

    static Diagnostic ignoredLibrary(Name path) {
        return Diagnostic.warning(
                        "rauzy/ignored-library", path.span(), "the library " + path.quoted() + " is not loaded")
                .withHint("only the root object of a model names a library");
    }

    static Diagnostic ignoredEnds(Span place, Key key) {
        return Diagnostic.warning("rauzy/ignored-ends", place, key.quoted() + " of a relation class is ignored")
                .withHint("each relation that extends the class names its own ends");
    }

    private static String asOtherType(String string, Json.Type wanted) {
        if (wanted == Json.Type.ARRAY) {
            return string.length() > 2 ? "[" + string + "]" : "[]";
        }
        for (String truth : new String[] {"true", "false"}) {
            if (wanted == Json.Type.BOOLEAN && string.equalsIgnoreCase("\"" + truth + "\"")) {
                return truth;
            }
        }
        return "";
    }

    private static String describe(Name owner, Nature nature) {
        if (!owner.text().isEmpty()) {
            return "the " + nature.word() + " " + owner.quoted();
        }
        return "this " + nature.word();
    }
}
