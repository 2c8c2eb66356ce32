package io.polyflux.stability;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.SplittableRandom;

/** Beds under a lake whose surface is at zero. */
public enum Bed {
    FLAT,
    /** Hills as wide as a cell, with noise on each cell, between 0.2 and 2 m deep. */
    NOISY,
    /** Terraces with cliffs across the cells, from 0.1 to 4 m deep. */
    STEPPED,
    /** The noisy bed raised until parts of it stand dry. */
    ISLANDS;

    public Field draw(Mesh mesh, SplittableRandom random) {
        return switch (this) {
            case FLAT -> Field.constant(-1);
            case NOISY -> noisy(mesh, -1.1, random.nextDouble(0.1, 0.9), random);
            case STEPPED -> stepped(mesh, random);
            case ISLANDS -> noisy(mesh, -0.5, 1.5, random);
        };
    }

    private static Field noisy(Mesh mesh, double mean, double relief, SplittableRandom random) {
        double perCell = Math.sqrt(mesh.cellCount()) / mesh.extent();
        double waveX = perCell * random.nextDouble(0.5, 3);
        double waveY = perCell * random.nextDouble(0.5, 3);
        double[] noise = random.doubles(mesh.cellCount(), -1, 1).toArray();
        double hilly = random.nextDouble();
        return (cell, x, y, t) ->
                mean + relief * (hilly * Math.sin(waveX * x) * Math.cos(waveY * y) + (1 - hilly) * noise[cell]);
    }

    private static Field stepped(Mesh mesh, SplittableRandom random) {
        double[] levels =
                random.doubles(7).map(share -> -0.1 * Math.pow(40, share)).toArray();
        double angle = random.nextDouble(Math.PI);
        double perTerrace = random.nextDouble(3, 8) / mesh.extent();
        return (cell, x, y, t) -> levels[
                Math.floorMod(
                        (long) Math.floor(perTerrace * (x * Math.cos(angle) + y * Math.sin(angle))), levels.length)];
    }
}
