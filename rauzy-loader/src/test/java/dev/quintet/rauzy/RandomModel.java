package dev.quintet.rauzy;

import dev.quintet.diagnostics.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A small valid model over few names, so that names clash and classes are used again. */
final class RandomModel {
    static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "a/b", "~0", "\"<é>\n");

    private static final int CLASSES = 6;

    private final Random random;
    private final Library.Builder classes = Library.builder();
    private final ObjectDefinition root;

    RandomModel(long seed) {
        random = new Random(seed);
        classes.relation(
                "R0",
                RelationDefinition.builder()
                        .directional(true)
                        .property("k", "r")
                        .build());
        classes.relation("R1", RelationDefinition.builder().extending("R0").build());
        for (int i = 0; i < CLASSES; i++) {
            classes.object("C" + i, object(2, i));
        }
        root = holder(3, CLASSES).library("lib.rau").build();
    }

    ObjectDefinition root() {
        return root;
    }

    Library library() {
        return classes.build();
    }

    Result<Model> load() {
        return Model.of(root, library());
    }

    /** Lists all descendants the slow and plain way. */
    static List<ModelObject> descendants(ModelObject holder) {
        List<ModelObject> all = new ArrayList<>(holder.objects());
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).objects());
        }
        return all;
    }

    private ObjectDefinition object(int depth, int usableClasses) {
        ObjectDefinition.Builder object = usableClasses > 0 && random.nextInt(3) == 0
                ? Models.object().extending("C" + random.nextInt(usableClasses))
                : holder(depth, usableClasses);
        if (random.nextBoolean()) {
            object.property(pick(List.of("k", "l")), pick(NAMES));
        }
        if (random.nextInt(4) == 0) {
            object.extensions(Extensions.none().with("x", "{\"p\": " + random.nextInt(3) + ", \"q\": []}"));
        }
        return object.build();
    }

    private ObjectDefinition.Builder holder(int depth, int usableClasses) {
        ObjectDefinition.Builder holder = Models.object();
        for (int i = depth == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
            holder.object(pick(NAMES), object(random.nextInt(depth), usableClasses));
        }
        ObjectDefinition parts = holder.build();
        for (int i = depth == 0 ? 0 : random.nextInt(3); i > 0; i--) {
            holder.relation(
                    pick(NAMES),
                    RelationDefinition.builder()
                            .extending("R" + random.nextInt(2))
                            .from(end(parts), end(parts))
                            .to(end(parts))
                            .build());
        }
        return holder;
    }

    private String end(ObjectDefinition holder) {
        List<String> way = new ArrayList<>();
        for (ObjectDefinition at = holder; way.isEmpty() || (!at.objects().isEmpty() && random.nextInt(4) > 0); ) {
            String name = pick(List.copyOf(at.objects().keySet()));
            way.add(name);
            at = at.objects().get(name);
            while (at.base().isPresent()) {
                at = classes.build().objects().get(at.base().get());
            }
        }
        String path = way.stream()
                .map(name -> name.replace("~", "~0").replace("/", "~1"))
                .collect(Collectors.joining("/"));
        // That path is also a name, which might be a tie.
        return way.size() == 1 || path.equals("a/b") ? way.get(0) : path;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
