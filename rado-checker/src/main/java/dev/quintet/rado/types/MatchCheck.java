package dev.quintet.rado.types;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Branch;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Versions;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The arms of a {@code match} name values of its enum, and cover all that any configuration can give it. */
final class MatchCheck {
    private static final int MOST_SHOWN = 5;

    private final Session session;
    private final Body body;

    MatchCheck(Session session, Body body) {
        this.session = session;
        this.body = body;
    }

    void check(Term.Match match, Type subject, NameTypes names) {
        Type known = subject.actual();
        if (!(known instanceof Type.Enumeration
                || known instanceof Type.Unknown
                || known == Type.Basic.ANY
                || known == Type.Basic.NEVER)) {
            session.unifier.mismatch(match.subject().span(), "`match` takes an enum, not " + TypeText.quoted(known));
            return;
        }
        Type matched = known == Type.Basic.NEVER ? new Type.Unknown() : known;
        Set<String> covered = new HashSet<>();
        boolean settled = false;
        for (Term.Arm arm : match.arms()) {
            settled |= arm.patterns().isEmpty();
            for (Term.Named pattern : arm.patterns()) {
                settled |= !cover(pattern, matched, names, covered);
            }
        }
        if (!settled) {
            session.atTheEnd(() -> requireCovered(match, matched.actual(), covered));
        }
    }

    private boolean cover(Term.Named pattern, Type matched, NameTypes names, Set<String> covered) {
        List<Entity> values = body.candidates(pattern);
        if (body.meaning(pattern).isParameter() || values.stream().anyMatch(it -> it.kind() != Kind.VALUE)) {
            session.unifier.mismatch(pattern.span(), pattern.path().quoted() + " is not a value of an enum");
            return false;
        }
        Type type = names.valueOf(pattern);
        values.forEach(value -> covered.add(value.name().text()));
        session.unifier.require(type, matched, pattern.span());
        return !values.isEmpty() && session.unifier.fitsAsItIs(type, matched, pattern.span());
    }

    private void requireCovered(Term.Match match, Type matched, Set<String> covered) {
        if (matched instanceof Type.Unknown) {
            session.findings.error("rado/incomplete-match", match.span(), "this `match` has no arms");
        }
        if (!(matched instanceof Type.Enumeration enumeration)) {
            return;
        }
        List<String> missing = Typing.valuesOf(enumeration.declared())
                .filter(value -> !covered.contains(value.name().text()) && canMeet(value))
                .map(value -> quote(value.name().text()))
                .distinct()
                .limit(MOST_SHOWN + 1)
                .collect(Collectors.toCollection(ArrayList::new));
        if (missing.size() > MOST_SHOWN) {
            missing.set(MOST_SHOWN, "others");
        }
        if (!missing.isEmpty()) {
            Span head = match.span()
                    .source()
                    .span(match.span().start(), match.subject().span().end());
            session.findings.add(Diagnostic.error(
                            "rado/incomplete-match",
                            head,
                            "this `match` has no arm for " + Wording.list(missing, "and"))
                    .withHint("add the arms, or end with `_ => ...`"));
        }
    }

    private boolean canMeet(Entity value) {
        Branch here = body.site().branch();
        Branch both = here.and(value.site().branch());
        return !value.site().isInert()
                && !here.excludes(value.site().branch())
                && !Versions.isGone(value, both)
                && !Versions.isGone(body.owner(), both);
    }
}
