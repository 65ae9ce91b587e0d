package dev.quintet.rado.solver.search;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The strongly connected components of a graph, by Tarjan's method on a stack of its own. */
public final class Components {
    private static final int NONE = -1;

    private final int[] component;
    private final int[] arrival;
    private final int[] earliest;
    private final IntList unassigned = new IntList();
    private int arrivals;
    private int count;

    /** A graph, as the ends of the edges from each vertex. */
    @FunctionalInterface
    public interface Graph {
        void forEachSuccessor(int vertex, IntConsumer action);
    }

    public Components(int size, Graph graph) {
        component = new int[size];
        Arrays.fill(component, NONE);
        arrival = new int[size];
        earliest = new int[size];
        for (int root = 0; root < size; root++) {
            if (arrival[root] == 0) {
                explore(root, graph);
            }
        }
    }

    /** Returns the number of a vertex's component. An edge never leads to a higher number. */
    public int of(int vertex) {
        return component[vertex];
    }

    private void explore(int root, Graph graph) {
        IntList path = new IntList();
        IntList tasks = new IntList(); // vertices to visit; NONE finishes the last one of the path
        tasks.add(root);
        while (!tasks.isEmpty()) {
            int vertex = tasks.removeLast();
            if (vertex == NONE) {
                vertex = path.removeLast();
                finish(vertex);
            } else if (arrival[vertex] == 0) {
                arrival[vertex] = ++arrivals;
                earliest[vertex] = arrivals;
                unassigned.add(vertex);
                path.add(vertex);
                tasks.add(NONE);
                graph.forEachSuccessor(vertex, tasks::add);
            }
            if (component[vertex] == NONE && !path.isEmpty()) {
                int current = path.get(path.size() - 1);
                earliest[current] = Math.min(earliest[current], earliest[vertex]);
            }
        }
    }

    private void finish(int vertex) {
        if (earliest[vertex] == arrival[vertex]) {
            while (component[vertex] == NONE) {
                component[unassigned.removeLast()] = count;
            }
            count++;
        }
    }
}
