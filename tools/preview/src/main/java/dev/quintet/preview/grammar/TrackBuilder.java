package dev.quintet.preview.grammar;

import dev.quintet.preview.grammar.G4Parser.AlternativesContext;
import dev.quintet.preview.grammar.G4Parser.AtomContext;
import dev.quintet.preview.grammar.G4Parser.ComplementContext;
import dev.quintet.preview.grammar.G4Parser.DefinitionContext;
import dev.quintet.preview.grammar.G4Parser.ElementContext;
import dev.quintet.preview.grammar.G4Parser.GroupContext;
import dev.quintet.preview.grammar.G4Parser.LiteralContext;
import dev.quintet.preview.grammar.G4Parser.ReferenceContext;
import dev.quintet.preview.grammar.G4Parser.WildcardContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns rules into tracks. A token that is one fixed text is drawn as that text, however the rule refers to it. */
final class TrackBuilder {
    private final Map<String, String> literalOfToken = new HashMap<>();
    private final Map<String, String> tokenOfLiteral = new HashMap<>();

    TrackBuilder(List<DefinitionContext> rules) {
        for (DefinitionContext rule : rules) {
            String name = rule.NAME().getText();
            if (Character.isUpperCase(name.codePointAt(0))) {
                soleLiteral(rule.alternatives()).ifPresent(literal -> {
                    literalOfToken.put(name, literal);
                    tokenOfLiteral.putIfAbsent(literal, name);
                });
            }
        }
    }

    Track of(DefinitionContext rule) {
        return alternatives(rule.alternatives());
    }

    private Track alternatives(AlternativesContext all) {
        return Tracks.choice(all.alternative().stream()
                .map(it ->
                        Tracks.sequence(it.element().stream().map(this::element).toList()))
                .toList());
    }

    private Track element(ElementContext element) {
        Track atom = atom(element.atom());
        return switch (element.repetition == null ? "" : element.repetition.getText()) {
            case "?" -> Tracks.optional(atom);
            case "+" -> new Track.Loop(atom, Track.EMPTY);
            case "*" -> Tracks.optional(new Track.Loop(atom, Track.EMPTY));
            default -> atom;
        };
    }

    private Track atom(AtomContext atom) {
        if (atom instanceof GroupContext group) {
            return alternatives(group.alternatives());
        }
        String text = atom.getText();
        if (atom instanceof ReferenceContext) {
            return reference(text);
        } else if (atom instanceof LiteralContext) {
            return new Track.Literal(unquoted(text), tokenOfLiteral.getOrDefault(text, text));
        } else if (atom instanceof ComplementContext complement) {
            return new Track.Wildcard("not " + complement.atom().getText());
        }
        return new Track.Wildcard(atom instanceof WildcardContext ? "anything" : text);
    }

    private Track reference(String name) {
        String literal = literalOfToken.get(name);
        if (literal != null) {
            return new Track.Literal(unquoted(literal), name);
        }
        return name.equals("EOF") ? new Track.Wildcard("end of text") : new Track.Reference(name);
    }

    private static Optional<String> soleLiteral(AlternativesContext all) {
        List<ElementContext> elements = all.alternative(0).element();
        boolean isSole = all.alternative().size() == 1
                && elements.size() == 1
                && elements.get(0).repetition == null
                && elements.get(0).atom() instanceof LiteralContext;
        return isSole ? Optional.of(elements.get(0).atom().getText()) : Optional.empty();
    }

    /** Keeps escapes such as {@code \n}, whose characters could not be seen. */
    private static String unquoted(String literal) {
        return literal.substring(1, literal.length() - 1).replaceAll("\\\\(['\\\\])", "$1");
    }
}
