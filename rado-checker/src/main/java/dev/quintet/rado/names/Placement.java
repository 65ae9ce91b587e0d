package dev.quintet.rado.names;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import java.util.List;

/** Which statements may stand in which entities. */
final class Placement {
    private Placement() {}

    /** Reports a statement that is misplaced. */
    static boolean allows(Statement statement, Site site, Findings findings) {
        Entity area = site.holder().area();
        Kind around = kindOf(area);
        String problem = null;
        Span span = statement.span();
        if (statement instanceof Statement.Declaration declaration && !fits(declaration.kind(), site, around)) {
            span = declaration.name().span();
            problem = declaration.kind() == Kind.MODULE
                    ? "a module can only be declared in a module"
                    : declaration.kind().withArticle() + " cannot be declared in " + around.withArticle();
        } else if (statement instanceof Statement.Property property
                && !homes(property.key()).contains(around)) {
            List<String> homes =
                    homes(property.key()).stream().map(Kind::withArticle).toList();
            problem = property.key().quoted() + " belongs in " + Wording.list(homes, "or") + ", not in "
                    + around.withArticle();
        } else if (statement instanceof Statement.Exclusion && !around.isArea()) {
            problem = "`exclusive` cannot stand in " + around.withArticle();
        }
        if (problem != null) {
            findings.error("rado/misplaced", span, problem);
        }
        return problem == null;
    }

    /** Reports an instance that does not stand in a scope of its template's kind. */
    static boolean allowsInstance(Entity instance, Entity template, Findings findings) {
        Kind around = kindOf(instance.area());
        Kind wanted = kindOf(template);
        boolean fits = around == wanted || (around == Kind.MODULE && wanted == Kind.REGION);
        if (!fits && template.replaces == null) {
            String message = template.described() + " is for " + wanted.withArticle() + ", but this instance is in "
                    + around.withArticle();
            findings.add(Diagnostic.error("rado/misplaced", instance.span(), message)
                    .withRelated(template.span(), "the template is declared here"));
        }
        return fits;
    }

    private static Kind kindOf(Entity area) {
        return area.heading() instanceof Heading.Template template ? template.kind() : area.kind();
    }

    private static boolean fits(Kind declared, Site site, Kind around) {
        return switch (declared) {
            case MODULE -> site.holder().kind() == Kind.MODULE;
            case REGION, NODE -> around == Kind.MODULE || around == Kind.REGION;
            case VALUE -> around == Kind.ENUM;
            default -> around.isArea();
        };
    }

    private static List<Kind> homes(Statement.Keyword key) {
        return switch (key) {
            case START -> List.of(Kind.NODE);
            case CONFIG, RANDOM, DEFAULT, FIX, DISALLOW -> List.of(Kind.VAR);
            case NOINHERIT -> List.of(Kind.MODULE, Kind.REGION, Kind.NODE);
            case IGNORE -> List.of(Kind.ACTION, Kind.MODULE, Kind.REGION, Kind.NODE);
            case BEFORE, AFTER -> List.of(Kind.TRIGGER);
            case DO -> List.of(Kind.ACTION, Kind.TRIGGER);
        };
    }
}
