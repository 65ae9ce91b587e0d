package dev.quintet.rado.solver.search;

/** A set of small numbers that keeps their order of arrival, and is cleared in time proportional to its size. */
public final class IntSet {
    private final boolean[] present;
    private final IntList members = new IntList();

    /** Makes room for the numbers below a bound. */
    public IntSet(int bound) {
        present = new boolean[bound];
    }

    /** Adds a number, and tells whether it is new. */
    public boolean add(int number) {
        if (present[number]) {
            return false;
        }
        present[number] = true;
        members.add(number);
        return true;
    }

    public boolean contains(int number) {
        return present[number];
    }

    /** Returns the number that arrived at a position. Walking the positions while adding is a breadth-first search. */
    public int get(int position) {
        return members.get(position);
    }

    public int size() {
        return members.size();
    }

    public void clear() {
        while (!members.isEmpty()) {
            present[members.removeLast()] = false;
        }
    }
}
