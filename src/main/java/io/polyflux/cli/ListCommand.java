package io.polyflux.cli;

import io.polyflux.casefile.BoundaryKind;
import io.polyflux.casefile.SystemKind;
import io.polyflux.flux.FluxKind;
import io.polyflux.physics.Equations;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Variables;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;
import io.polyflux.time.StepperKind;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code polyflux list}. */
@Command(name = "list", description = "List the systems, boundary types, fluxes, methods, limiters and steppers.")
final class ListCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        out.println("systems:        " + words(SystemKind.all(), SystemKind::key));
        out.println("boundary types: " + words(BoundaryKind.madeFor(Equations.class), BoundaryKind::key));
        out.println("  for shallow water also: " + words(BoundaryKind.madeFor(ShallowWater.class), BoundaryKind::key));
        out.println("  for euler also: " + words(BoundaryKind.madeFor(Euler.class), BoundaryKind::key));
        out.println("fluxes:         " + words(List.of(FluxKind.values()), FluxKind::key));
        out.println("methods:        " + words(List.of(Method.values()), Method::key));
        out.println();
        FluxChart.print(out, SystemKind.all());
        for (Method method : Method.values()) {
            Numerics defaults = Numerics.defaults(method);
            out.println();
            out.println(method.key());
            out.println(
                    "  orders:    " + words(method.orders().stream().sorted().toList(), String::valueOf));
            out.println("  limiters:  " + words(method.limiters(), Limiter::key));
            out.println("  variables: " + words(method.variables(), Variables::key));
            out.println("  steppers:  " + words(method.steppers(Collections.min(method.orders())), StepperKind::key));
            out.println("  defaults:  order " + defaults.order() + ", limiter "
                    + defaults.limiter().key() + ", variables "
                    + defaults.variables().key() + ", stepper "
                    + defaults.stepper().key()
                    + (defaults.stepper() == StepperKind.ADER
                            ? " (" + StepperKind.rungeKutta(defaults.order()).key() + " for shallow-water)"
                            : "")
                    + ", cfl " + defaults.cfl());
        }
    }

    private static <T> String words(List<T> options, Function<T, String> word) {
        return options.stream().map(word).collect(Collectors.joining(", "));
    }
}
