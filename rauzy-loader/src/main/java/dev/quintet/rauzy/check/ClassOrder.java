package dev.quintet.rauzy.check;

import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Name;
import dev.quintet.rauzy.syntax.ObjectSyntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts classes so that each follows those that it needs, by Tarjan's algorithm with a stack of its own. */
final class ClassOrder<D extends Declaration> {
    private static final int PLACED = Integer.MAX_VALUE;

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Group<D>> groups = new ArrayList<>();
    private final Deque<Node> unplaced = new ArrayDeque<>();
    private int visited;

    /** One class that needs another, because it or an object inside it, the user, extends that one. */
    record Need(Declaration owner, Declaration user, Name base) {}

    /** One class with what it needs, or several that all need each other. */
    record Group<D extends Declaration>(List<D> classes, List<Need> needs) {}

    private final class Node {
        final D declaration;
        final List<Need> needs = new ArrayList<>();
        int number;
        int lowest;

        Node(D declaration) {
            this.declaration = declaration;
            collect(declaration);
        }

        private void collect(Declaration user) {
            Name base = user.base();
            if (base != null) {
                needs.add(new Need(declaration, user, base));
            }
            if (user instanceof ObjectSyntax object) {
                for (ObjectSyntax part : object.objects()) {
                    collect(part);
                }
            }
        }
    }

    private final class Visit {
        final Node node;
        final Iterator<Need> rest;

        Visit(Node node) {
            this.node = node;
            this.rest = node.needs.iterator();
            node.number = ++visited;
            node.lowest = node.number;
            unplaced.push(node);
        }
    }

    private ClassOrder(List<D> classes) {
        classes.forEach(it -> nodes.put(it.name().text(), new Node(it)));
    }

    static <D extends Declaration> List<Group<D>> of(List<D> classes) {
        ClassOrder<D> order = new ClassOrder<>(classes);
        for (ClassOrder<D>.Node node : order.nodes.values()) {
            if (node.number == 0) {
                order.explore(node);
            }
        }
        return order.groups;
    }

    private void explore(Node start) {
        Deque<Visit> open = new ArrayDeque<>();
        open.push(new Visit(start));
        while (!open.isEmpty()) {
            Visit visit = open.element();
            if (!visit.rest.hasNext()) {
                leave(open.pop().node, open.peek());
                continue;
            }
            Node needed = nodes.get(visit.rest.next().base().text());
            if (needed != null && needed.number == 0) {
                open.push(new Visit(needed));
            } else if (needed != null) {
                visit.node.lowest = Math.min(visit.node.lowest, needed.number);
            }
        }
    }

    private void leave(Node node, @Nullable Visit caller) {
        if (caller != null && node.lowest < node.number) {
            caller.node.lowest = Math.min(caller.node.lowest, node.lowest);
            return;
        }
        Group<D> group = new Group<>(new ArrayList<>(1), new ArrayList<>());
        while (node.number != PLACED) {
            Node member = unplaced.pop();
            member.number = PLACED;
            group.classes().add(member.declaration);
            group.needs().addAll(member.needs);
        }
        groups.add(group);
    }
}
