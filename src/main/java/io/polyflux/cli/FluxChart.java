package io.polyflux.cli;

import io.polyflux.casefile.SystemKind;
import io.polyflux.flux.Balance;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxKind;
import io.polyflux.physics.Equations;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of which flux suits which system. It asks each system what it can do, as a run does. */
final class FluxChart {
    private static final List<FluxKind> FLUXES = List.of(FluxKind.values());

    private record Row(String name, Equations system, Balance balance, FluxKind usual) {
        String mark(FluxKind flux) {
            return flux == usual ? "D" : flux.suits(system, balance) ? "x" : ".";
        }
    }

    private FluxChart() {}

    static void print(PrintWriter out, List<SystemKind> systems) {
        List<Row> rows = new ArrayList<>();
        for (SystemKind kind : systems) {
            kind.sample().ifPresent(system -> {
                rows.add(new Row(kind.key(), system, Balance.HYDROSTATIC, kind.defaultFlux(Balance.HYDROSTATIC)));
                if (system.balancesItself()) {
                    Balance path = Balance.PATH_CONSERVATIVE;
                    rows.add(new Row("  " + path.key(), system, path, kind.defaultFlux(path)));
                }
            });
        }
        int width = rows.stream().mapToInt(row -> row.name().length()).max().orElseThrow();
        String line = "  %-" + width + "s  %s%n";
        out.println("fluxes by system (x suits it, D is its default)");
        IntStream.range(0, FLUXES.size())
                .forEach(k ->
                        out.printf(line, "", "|  ".repeat(k) + FLUXES.get(k).key()));
        for (Row row : rows) {
            out.printf(line, row.name(), FLUXES.stream().map(row::mark).collect(Collectors.joining("  ")));
        }
        out.println("  entropy fixes of roe and f-wave: "
                + Stream.of(EntropyFix.values()).map(EntropyFix::key).collect(Collectors.joining(", ")));
        out.println("  balances of shallow water:       "
                + Stream.of(Balance.values()).map(Balance::key).collect(Collectors.joining(", ")));
    }
}
