package dev.quintet.lsp.project;

import dev.quintet.lsp.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Sorts files into roots and their parts. A file that another includes may make no sense alone, so it is judged only as
 * a part of that one.
 */
final class Ownership {
    /** A root, with the ids of itself and its parts. */
    record Root(Unit unit, Set<String> files) {
        boolean owns(Text file) {
            return files.contains(file.id());
        }
    }

    private Ownership() {}

    /** Returns the candidates that are part of no other. Of files that include each other, the first stands for all. */
    static List<Root> roots(List<Unit> candidates, List<Text> possibleParts, Runnable checkpoint) {
        List<Root> roots = new ArrayList<>();
        for (Unit unit : candidates) {
            if (roots.stream().noneMatch(root -> includes(root, unit))) {
                checkpoint.run();
                Root root = new Root(unit, files(unit, possibleParts));
                roots.removeIf(earlier -> includes(root, earlier.unit()));
                roots.add(root);
            }
        }
        return roots;
    }

    private static boolean includes(Root root, Unit other) {
        return root.owns(other.root()) && root.unit().notation().equals(other.notation());
    }

    private static Set<String> files(Unit unit, List<Text> possibleParts) {
        List<Text> files = new ArrayList<>(unit.files());
        Set<String> ids = new HashSet<>();
        files.forEach(it -> ids.add(it.id()));
        // A half-typed line can stop a notation before it reads the includes, which are no less its parts for that.
        if (unit.hasErrors()) {
            for (int i = 0; i < files.size(); i++) {
                for (Text part : possibleParts) {
                    if (!ids.contains(part.id()) && Includers.quotes(files.get(i), part) && unit.mayHaveMissed(part)) {
                        ids.add(part.id());
                        files.add(part);
                    }
                }
            }
        }
        return ids;
    }
}
