package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.TreeBuilder;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.support.ElementStack;
import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Turns each rule into an object as soon as it has matched, and drops it from the parse tree, so that memory follows
 * the size of the result. Finished objects wait on a stack for the rule around them.
 */
final class ObjectBuilder implements TreeBuilder<ParserRuleContext, SObject> {
    private final Findings findings;
    private final Context context;
    private final @Nullable Outline outline;
    private final Deque<Parsed> stack = new ArrayDeque<>();
    private final Deque<OpenArray> arrays = new ArrayDeque<>();
    private final ElementStack elements = new ElementStack();
    private final Literals literals;
    private final Templates templates;
    private final Expressions expressions;

    private static final class OpenArray {
        final ParserRuleContext rule;
        final int mark;

        @Nullable
        ParserRuleContext lastElement;

        OpenArray(ParserRuleContext rule, int mark) {
            this.rule = rule;
            this.mark = mark;
        }
    }

    ObjectBuilder(Findings findings, Context context, @Nullable Outline outline) {
        this.findings = findings;
        this.context = context;
        this.outline = outline;
        this.literals = new Literals(findings);
        this.templates = new Templates(findings);
        this.expressions = new Expressions(stack, findings);
    }

    @Override
    public boolean take(ParserRuleContext rule) {
        switch (rule.getRuleIndex()) {
            case SObjectParser.RULE_object -> object(rule);
            case SObjectParser.RULE_element -> element(rule);
            case SObjectParser.RULE_elements ->
                push(isOpen(rule) ? elements.pop(arrays.pop().mark) : SArray.EMPTY, rule);
            case SObjectParser.RULE_binary ->
                push(SBinary.of(stack.pop().asSelector(), BinaryData.of(rule.getStop(), findings)), rule);
            case SObjectParser.RULE_template -> push(templates.finishString(), rule);
            case SObjectParser.RULE_part,
                    SObjectParser.RULE_pair,
                    SObjectParser.RULE_quotedReference,
                    SObjectParser.RULE_groupedReference -> templates.take(rule);
            case SObjectParser.RULE_reference -> {
                if (rule.getParent() instanceof SObjectParser.ObjectContext) {
                    push(templates.finishReference(), rule);
                }
            }
            default -> {
                return rule.getParent() != null && expressions.take(rule);
            }
        }
        return true;
    }

    @Override
    public Result<SObject> build(ParserRuleContext root) {
        if (root instanceof SObjectParser.StringFileContext) {
            push(templates.finishString(), root);
        }
        Parsed whole = stack.pop();
        return findings.result(context == Context.SELECTION ? whole.asSelector() : whole.value());
    }

    private void object(ParserRuleContext rule) {
        Token last = rule.getStop();
        SObject value = switch (last.getType()) {
            case SObjectLexer.KEYWORD -> Literals.keyword(last);
            case SObjectLexer.WORD -> literals.name(last);
            case SObjectLexer.INTEGER -> literals.integer(last);
            case SObjectLexer.FLOAT -> literals.real(last);
            case SObjectLexer.STRING -> literals.string(last);
            case SObjectLexer.VARIABLE -> SReference.of(literals.name(last));
            default -> stack.pop().value();
        };
        if (rule.getStart().getType() == SObjectLexer.CLASS) {
            value = value.withClass(literals.className(rule.getStart()));
        }
        stack.push(new Parsed(value, last.getType() == SObjectLexer.KEYWORD ? last : null, null));
        if (outline != null) {
            outline.object(rule);
        }
    }

    private void element(ParserRuleContext rule) {
        if (!isOpen(rule.getParent())) {
            arrays.push(new OpenArray(rule.getParent(), elements.mark()));
        }
        OpenArray array = arrays.element();
        ParserRuleContext before = array.lastElement;
        if (before != null
                && before.getStop().getStopIndex() + 1 == rule.getStart().getStartIndex()) {
            findings.touching(Spans.between(before.getStop(), rule.getStart()));
        }
        array.lastElement = rule;
        SObject value = stack.pop().value();
        boolean hasKey = rule.getChildCount() > 0; // all that is left of the rule is its separator
        SObject key = hasKey ? stack.pop().asSelector() : SNil.NIL;
        if (outline != null) {
            outline.element(rule, elements.mark() - array.mark, key, value);
        }
        elements.push(key, value);
    }

    private boolean isOpen(ParserRuleContext list) {
        return !arrays.isEmpty() && arrays.element().rule.equals(list);
    }

    private void push(SObject object, ParserRuleContext rule) {
        findings.checkDepth(object.depth(), rule);
        stack.push(new Parsed(object));
    }
}
