package dev.quintet.sobject;

/** Sums up the parts of an array or expression as it is made, so that limits cost nothing to check later. */
final class Tally {
    private int depth;
    private long weight;
    private boolean constant = true;

    void add(SObject part) {
        // The common types are told apart here, since a virtual call for each element would slow the readers down.
        if (part instanceof SString string) {
            add(string.depth(), string.weight(), string.isConstant());
        } else if (part instanceof SArray array) {
            add(array.depth(), array.weight(), array.isConstant());
        } else if (part instanceof SInt || part instanceof SFloat || part instanceof SBool) {
            weight += 1 + part.classWeight();
        } else {
            add(part.depth(), part.weight(), part.isConstant());
        }
    }

    private void add(int partDepth, long partWeight, boolean partConstant) {
        depth = Math.max(depth, partDepth);
        weight += partWeight;
        constant &= partConstant;
    }

    int depth() {
        return depth + 1;
    }

    /** Objects share their parts, so the true sum has no bound. It stops above the highest output limit. */
    int weight(int own) {
        return (int) Math.min(weight + own, Integer.MAX_VALUE);
    }

    boolean isConstant() {
        return constant;
    }
}
