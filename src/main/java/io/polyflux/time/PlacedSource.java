package io.polyflux.time;

import io.polyflux.basis.CellRule;
import io.polyflux.checkpoint.Archive;
import io.polyflux.field.Forcing;
import io.polyflux.field.Series;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.physics.Energy;
import io.polyflux.physics.Source;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One source, laid out by patch, with its account. Other ranks' cells form one more patch, which has only rates. */
final class PlacedSource {
    private static final int PATTERN_DEGREE = 4;
    private static final int MASS = 0;
    private static final int ENERGY = 1;

    private final Source source;
    private final Partition partition;
    private final int[] positions;
    private final int[] patchStarts;
    private final double[] areas;
    private final double[] pattern;
    private final double[] carried;
    private final PatchTable patchMasses;
    private final double[] stageMasses;
    private final Optional<Energy> energy;
    private final double[] stageEnergies;
    private double totalEnergy;
    private double strength;
    private double middleOfStep;
    private double total;

    PlacedSource(Source source, Discretisation discretisation, int stages, Workers workers) {
        this.source = source;
        partition = discretisation.partition();
        positions = Arrays.stream(source.cells())
                .map(partition::positionOf)
                .sorted()
                .toArray();
        patchStarts = new int[partition.patchCount() + 2];
        Arrays.stream(positions).forEach(position -> patchStarts[partition.patchAt(position) + 1]++);
        Arrays.parallelPrefix(patchStarts, Integer::sum);
        areas = new double[positions.length];
        pattern = new double[positions.length];
        workers.forEach(partition.patchCount() + 1, (worker, patch) -> {
            CellRule rule = new CellRule(partition.mesh(), PATTERN_DEGREE);
            for (int j = patchStarts[patch]; j < patchStarts[patch + 1]; j++) {
                int cell = partition.cellAt(positions[j]);
                areas[j] = partition.mesh().area(cell);
                pattern[j] = rule.moveTo(cell).average(source.rate().pattern(), 0);
            }
        });
        if (source.kind() == Source.Kind.INFLOW && Arrays.stream(source.cells()).anyMatch(partition.mesh()::isCurved)) {
            normalisePattern();
        }
        carried = new double[discretisation.equations().unknownCount()];
        patchMasses =
                new PatchTable(partition, ENERGY + 1, (patch, column) -> patchStarts[patch] < patchStarts[patch + 1]);
        stageMasses = new double[stages + 1];
        energy = discretisation.energy();
        stageEnergies = new double[stages + 1];
    }

    /** An inflow's pattern sums to 1 over straight cells, and bending a cell changes its area. */
    private void normalisePattern() {
        double sum = IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingInt(j -> partition.wholePosition(positions[j])))
                .mapToDouble(j -> areas[j] * pattern[j])
                .sum();
        Arrays.setAll(pattern, j -> pattern[j] / sum);
    }

    /** Returns whether the rates differ from those of the step before. */
    boolean beginStep(double time, double step) {
        middleOfStep = time + step / 2;
        carried[0] = 1;
        for (Map.Entry<Integer, Series> unknown : source.carried().entrySet()) {
            carried[unknown.getKey()] = unknown.getValue().at(middleOfStep);
        }
        double before = strength;
        Series series = source.rate().strength();
        double mean = step == 0 || series instanceof Series.Constant
                ? series.at(time)
                : series.integral(time, time + step) / step;
        strength = source.kind() == Source.Kind.INFILTRATION ? -mean : mean;
        return strength != before || source.rate().moves();
    }

    /** Adds this step's rates, by position. A pattern that moves is first taken anew, at the centroids. */
    void addRates(int patch, double[] rates) {
        Forcing rate = source.rate();
        Mesh mesh = partition.mesh();
        for (int j = patchStarts[patch]; j < patchStarts[patch + 1]; j++) {
            if (rate.moves()) {
                int cell = partition.cellAt(positions[j]);
                double x = mesh.originX() + mesh.centroidX(cell);
                pattern[j] = rate.pattern().at(cell, x, mesh.originY() + mesh.centroidY(cell), middleOfStep);
            }
            rates[positions[j]] += strength * pattern[j];
        }
    }

    void apply(int patch, double[][] state, double step) {
        double mass = 0;
        double brought = 0;
        for (int j = patchStarts[patch]; j < patchStarts[patch + 1] && strength != 0; j++) {
            double wanted = step * strength * pattern[j];
            double added =
                    areas[j] * (wanted >= 0 ? give(state, positions[j], wanted) : -take(state, positions[j], -wanted));
            mass += added;
            // The energy is convex, so its slope in the new state bounds the gain from above.
            brought += energy.isPresent() ? added * energy.get().perAddedMass(state, positions[j]) : 0;
        }
        patchMasses.row(patch)[MASS] = mass;
        patchMasses.row(patch)[ENERGY] = brought;
    }

    private double give(double[][] state, int position, double amount) {
        for (int v = 0; v < carried.length; v++) {
            state[v][position] += amount * carried[v];
        }
        return amount;
    }

    /** Takes no more than is there, and the same share of every unknown. */
    private double take(double[][] state, int position, double wanted) {
        double there = state[0][position];
        if (there <= 0) {
            return 0;
        }
        double taken = Math.min(wanted, there);
        state[0][position] = there - taken;
        double left = (there - taken) / there;
        for (int v = 1; v < carried.length; v++) {
            state[v][position] *= left;
        }
        return taken;
    }

    /** The account advances by the same weights as the state, and sums in patch order. */
    void endStage(int index, Tableau.Row row) {
        patchMasses.collect();
        stageMasses[index + 1] = row.apply(stageMasses, 0) + patchMasses.sum(MASS);
        stageEnergies[index + 1] = row.apply(stageEnergies, 0) + patchMasses.sum(ENERGY);
    }

    void acceptStep(int stages) {
        total += stageMasses[stages];
        totalEnergy += stageEnergies[stages];
    }

    void carry(Archive archive) {
        String kind = source.kind().name().toLowerCase(Locale.ROOT);
        String name = "source." + kind + (source.kind() == Source.Kind.INFLOW ? "." + source.name() : "");
        total = archive.number(name, total);
        if (archive.has("energy." + name)) {
            totalEnergy = archive.number("energy." + name, totalEnergy);
        }
    }

    double totalEnergy() {
        return totalEnergy;
    }

    double total() {
        return total;
    }
}
