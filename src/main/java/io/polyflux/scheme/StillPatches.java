package io.polyflux.scheme;

import io.polyflux.flux.Boundaries;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Patch;
import io.polyflux.patch.Window;
import io.polyflux.physics.Stillness;
import io.polyflux.physics.Wall;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the patches of a finite volume method in which nothing happens, such as dry land or a lake at rest. */
final class StillPatches {
    private static final double[] NEVER = {};

    private final Discretisation discretisation;
    private final Optional<Stillness> stillness;

    /** By patch and own cell; empty if the patch must always be solved. */
    private final double[][] perimetersPerArea;

    StillPatches(Discretisation discretisation) {
        this.discretisation = discretisation;
        stillness = discretisation.equations().stillness();
        perimetersPerArea = new double[discretisation.partition().patchCount()][];
        Arrays.fill(perimetersPerArea, NEVER);
    }

    /** Patches are prepared in parallel. */
    void prepare(int index, Patch patch, LocalCells cells) {
        Boundaries boundaries = discretisation.boundaries();
        // Still water pushes on a wall, so a tally of momentum needs its faces.
        boolean talliesOnlyMass = Stream.of(patch.tallies())
                .allMatch(part -> boundaries.tally(part.tally()).row() == 0);
        if (stillness.isPresent() && talliesOnlyMass && meetsOnlyWalls(cells)) {
            perimetersPerArea[index] = new double[cells.ownCount()];
            Arrays.setAll(perimetersPerArea[index], local -> 2 / cells.mesh().size(cells.cellAt(local)));
        }
    }

    /** Any other boundary can set water moving, and one on the rim does so through the rim's slopes. */
    private boolean meetsOnlyWalls(LocalCells cells) {
        Mesh mesh = cells.mesh();
        Boundaries boundaries = discretisation.boundaries();
        for (int local = 0; local < cells.tracedCount(); local++) {
            int first = mesh.firstSide(cells.cellAt(local));
            for (int side = first; side < first + mesh.sidesOf(cells.cellAt(local)); side++) {
                if (mesh.twin(side) < 0 && !(boundaries.condition(boundaries.indexOf(side)) instanceof Wall)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** If all cells that a patch reads are still, gives it rates of zero and returns true. */
    boolean skip(Reconstruction.Site site, double[][] averages, Stage stage, PatchRates rates) {
        double[] weights = perimetersPerArea[site.index()];
        if (weights.length == 0
                || !stillness.orElseThrow().isStill(averages, site.window().count())
                || isSupplied(site.window(), stage.supply())) {
            return false;
        }
        for (int v = 0; v < rates.change().length - 1; v++) {
            Arrays.fill(rates.change()[v], 0, weights.length, 0);
        }
        Arrays.fill(rates.flows(), 0);
        stillness.get().weighSignals(averages, weights, rates.sweep());
        return true;
    }

    private static boolean isSupplied(Window window, double[] supply) {
        for (int local = 0; local < window.count() && supply.length > 0; local++) {
            if (supply[window.positionOf(local)] != 0) {
                return true;
            }
        }
        return false;
    }
}
