package io.polyflux.bench;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Remeshing;
import io.polyflux.mesh.io.MeshFiles;
import io.polyflux.patch.Deal;
import io.polyflux.patch.Dealer;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Rings;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The command behind {@code bench/ranks halos}: deals a mesh, refined twice, and prints the worst rank's figures. */
public final class Halos {
    /** MUSCL reads the neighbours of a patch's rim. */
    private static final int RINGS = 2;

    private Halos() {}

    public static void main(String[] arguments) {
        Mesh mesh = new Remeshing(2, false).applyTo(MeshFiles.read(Path.of(arguments[0])));
        Partition partition = new Partition(mesh);
        System.out.println("| Ranks | Cells a rank | Fullest, over the mean | Largest halo | Most neighbours"
                + " | All halos | The same for plain runs of the curve |\n" + "|---".repeat(7) + "|");
        for (int ranks : new int[] {6, 32, 100}) {
            Deal deal = new Dealer(partition, ranks, sides -> sides).deal();
            IntUnaryOperator inRuns =
                    position -> (int) ((long) partition.patchAt(position) * ranks / partition.patchCount());
            Worst dealt = measure(partition, ranks, deal::ownerOf);
            double mean = (double) mesh.cellCount() / ranks;
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %,.0f | %.3f | %,d | %d | %,d | %,d |%n",
                    ranks,
                    mean,
                    dealt.cells / mean,
                    dealt.halo,
                    dealt.neighbours,
                    dealt.allHalos,
                    measure(partition, ranks, inRuns).allHalos);
        }
    }

    private record Worst(int cells, int halo, long neighbours, long allHalos) {}

    private static Worst measure(Partition partition, int ranks, IntUnaryOperator ownerOfPosition) {
        BitSet[] owned =
                IntStream.range(0, ranks).mapToObj(rank -> new BitSet()).toArray(BitSet[]::new);
        for (int position = 0; position < partition.ownCount(); position++) {
            owned[ownerOfPosition.applyAsInt(position)].set(partition.cellAt(position));
        }
        Worst worst = new Worst(0, 0, 0, 0);
        for (BitSet own : owned) {
            BitSet halo = (BitSet) own.clone();
            Rings.grow(partition.mesh(), halo, RINGS);
            halo.andNot(own);
            long neighbours = halo.stream()
                    .map(partition::positionOf)
                    .map(ownerOfPosition)
                    .distinct()
                    .count();
            worst = new Worst(
                    Math.max(worst.cells, own.cardinality()),
                    Math.max(worst.halo, halo.cardinality()),
                    Math.max(worst.neighbours, neighbours),
                    worst.allHalos + halo.cardinality());
        }
        return worst;
    }
}
