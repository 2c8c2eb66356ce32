package io.polyflux.cli;

import io.polyflux.output.ConvergenceRow;
import io.polyflux.simulation.ErrorNorms;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Prints errors and observed orders, in columns of fixed width so that each row can appear as soon as it is known. */
record ConvergenceTable(PrintWriter out) {
    private static final List<ToDoubleFunction<ErrorNorms>> NORMS =
            List.of(ErrorNorms::l1, ErrorNorms::l2, ErrorNorms::linf);

    void printHeading() {
        out.println(start("variable", "cells", "h") + norm("L1", "order") + norm("L2", "order") + norm("max", "order"));
    }

    void print(ConvergenceRow row, ConvergenceRow previous) {
        row.errors().forEach((variable, errors) -> {
            StringBuilder line =
                    new StringBuilder(start(variable, Integer.toString(row.cells()), Words.scientific(row.h())));
            for (ToDoubleFunction<ErrorNorms> norm : NORMS) {
                OptionalDouble order = row.orderSince(previous, variable, norm);
                line.append(norm(
                        Words.scientific(norm.applyAsDouble(errors)),
                        order.isPresent() ? String.format(Locale.ROOT, "%.2f", order.getAsDouble()) : "-"));
            }
            out.println(line);
        });
        out.flush();
    }

    private static String start(String variable, String cells, String h) {
        return String.format(Locale.ROOT, "%-8s %9s %10s", variable, cells, h);
    }

    private static String norm(String error, String order) {
        return String.format(Locale.ROOT, " %10s %5s", error, order);
    }
}
