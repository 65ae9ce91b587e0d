package dev.quintet.sdl.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the least solution of {@code x = c + Mx}, where nothing is negative and every unknown depends on every other.
 * So either all unknowns are finite or none is.
 */
final class Equations {
    /** Finite values stop growing here, well before a sum of them could overflow. */
    static final double HUGE = 1e250;

    // Elimination takes cubic time.
    private static final int MOST_ELIMINATED = 300;
    private static final int MOST_ROUNDS = 2000;
    private static final long MOST_WORK = 200_000_000;
    private static final double TINY = 1e-12;

    private record Term(int row, double factor, int column) {}

    private final int size;
    private final double[] constants;
    private final List<Term> terms = new ArrayList<>();
    private boolean rough;
    private long work;

    Equations(int size) {
        this.size = size;
        this.constants = new double[size];
    }

    void addConstant(int row, double value) {
        constants[row] += value;
    }

    /** Terms come row by row. */
    void addTerm(int row, double factor, int column) {
        terms.add(new Term(row, factor, column));
    }

    double[] solve() {
        double greatest = Arrays.stream(constants).max().orElseThrow();
        if (greatest == 0 || greatest == Double.POSITIVE_INFINITY) {
            return all(greatest);
        }
        double[] solution = size <= MOST_ELIMINATED ? eliminate() : iterate();
        for (int row = 0; row < size; row++) {
            if (Double.isFinite(solution[row]) && solution[row] >= HUGE) {
                solution[row] = HUGE;
                rough = true;
            }
        }
        return solution;
    }

    /** Tells whether the solution is only a lower bound. */
    boolean isRough() {
        return rough;
    }

    long work() {
        return work;
    }

    /** Gauss-Jordan on {@code (I - M)x = c}. The pivots of such a matrix are all positive just if x is finite. */
    private double[] eliminate() {
        double[][] rows = new double[size][size + 1];
        for (int row = 0; row < size; row++) {
            rows[row][row] = 1;
            rows[row][size] = constants[row];
        }
        terms.forEach(term -> rows[term.row()][term.column()] -= term.factor());
        for (int pivot = 0; pivot < size; pivot++) {
            if (rows[pivot][pivot] < TINY) {
                return all(Double.POSITIVE_INFINITY);
            }
            for (int row = 0; row < size; row++) {
                double factor = rows[row][pivot] / rows[pivot][pivot];
                if (row != pivot && factor != 0) {
                    for (int column = pivot; column <= size; column++) {
                        rows[row][column] -= factor * rows[pivot][column];
                    }
                    work += size - pivot;
                }
            }
        }
        double[] solution = new double[size];
        Arrays.setAll(solution, row -> rows[row][size] / rows[row][row]);
        return solution;
    }

    /** Gauss-Seidel, from below. Each round passes the growth of the round before it through the terms once more. */
    private double[] iterate() {
        double[] solution = new double[size];
        double[] growth = new double[size];
        for (int round = 0; round < MOST_ROUNDS && work < MOST_WORK; round++) {
            boolean settled = true;
            boolean undamped = round > 0;
            int next = 0;
            for (int row = 0; row < size; row++) {
                double more = round == 0 ? constants[row] : 0;
                for (; next < terms.size() && terms.get(next).row() == row; next++) {
                    more += terms.get(next).factor() * growth[terms.get(next).column()];
                }
                more = Math.min(more, HUGE);
                undamped &= more >= growth[row] * (1 - TINY) && growth[row] < HUGE;
                growth[row] = more;
                solution[row] += more;
                settled &= more <= solution[row] * TINY;
            }
            work += terms.size();
            if (settled) {
                return solution;
            } else if (undamped) {
                return all(Double.POSITIVE_INFINITY);
            }
        }
        rough = true;
        return solution;
    }

    private double[] all(double value) {
        double[] solution = new double[size];
        Arrays.fill(solution, value);
        return solution;
    }
}
