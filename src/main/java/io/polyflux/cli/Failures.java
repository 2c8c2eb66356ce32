package io.polyflux.cli;

import io.polyflux.error.BreakdownException;
import io.polyflux.error.Heap;
import io.polyflux.error.InputException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;

/** Tells the user what went wrong, and chooses the exit status. */
final class Failures {
    private static final int OTHER = 1;
    private static final int BAD_INPUT = 2;
    private static final int BREAKDOWN = 3;

    private Failures() {}

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        err.println(message(failure));
        if (debug) {
            failure.printStackTrace(err);
        }
        return failure instanceof InputException
                ? BAD_INPUT
                : failure instanceof BreakdownException ? BREAKDOWN : OTHER;
    }

    static int reportUsage(CommandLine.ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        err.println(mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
        if (command.getSubcommands().isEmpty()) {
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help");
        } else {
            command.usage(err);
        }
        return BAD_INPUT;
    }

    private static String message(Throwable failure) {
        if (failure instanceof InputException
                || failure instanceof BreakdownException
                || failure instanceof UncheckedIOException) {
            return failure.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory: " + Heap.advice(2 * Heap.limit());
        }
        return "internal error: " + failure + " (--debug shows where)";
    }
}
