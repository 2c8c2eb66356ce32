package io.polyflux.scheme.muscl;

import io.polyflux.basis.LineRule;
import io.polyflux.flux.Boundaries;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Block;
import io.polyflux.patch.Faces;
import io.polyflux.patch.FacesBuilder;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Patch;
import io.polyflux.patch.Side;
import io.polyflux.scheme.Leeway;
import io.polyflux.scheme.Limiter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Builds the slope stencils of one patch. A cell's stencil is the cells across its sides; across a boundary side lies
 * a ghost, whose state the boundary condition supplies.
 */
final class PatchStencils {
    /** Venkatakrishnan's K, for cell sizes measured against the whole mesh. */
    private static final double SMOOTHNESS = 5;

    /** The relative variation that Wang's (2000) threshold spares in a cell of any size. */
    private static final double WANG = 0.05;

    /** Neighbours this close to one straight line give no gradient. */
    private static final double COLLINEAR = 1e-10;

    /** Linear data leave the limiter this many times the room that they need. */
    private final double margin;

    private final boolean byRatio;
    private final boolean fixedThreshold;
    private final Stencils[] blocks;
    private final Faces[] ghostFaces;
    private final List<Extrapolation> extrapolations = new ArrayList<>();
    private final Map<Integer, Integer> extrapolationOfSide = new HashMap<>();
    private final int[] extrapolatedGhosts;
    private final OpenGhosts openGhosts;
    private int ghostCount;

    PatchStencils(Patch patch, LocalCells cells, Boundaries boundaries, Limiter limiter) {
        // Venkatakrishnan's function reaches 1 only with twice the room; the other needs a little for curvature.
        margin = limiter.hasThreshold() ? 2 : Leeway.MARGIN;
        byRatio = RatioLimiter.Curve.of(limiter).isPresent();
        fixedThreshold = limiter == Limiter.VENKATAKRISHNAN_WANG;
        openGhosts = new OpenGhosts(boundaries);
        Mesh mesh = cells.mesh();
        blocks = new Stencils[patch.blocks().length];
        for (int b = 0; b < blocks.length; b++) {
            Block block = patch.blocks()[b];
            blocks[b] = Stencils.allocate(block, byRatio);
            for (int lane = 0; lane < block.count(); lane++) {
                measure(cells, boundaries, block, lane, blocks[b]);
            }
        }
        // Ghosts are numbered after the last cell of the halo, which is known only now.
        extrapolatedGhosts = new int[extrapolations.size()];
        FacesBuilder ghosts = new FacesBuilder(mesh, LineRule.MIDPOINT);
        for (int b = 0; b < blocks.length; b++) {
            Block block = patch.blocks()[b];
            int[] neighbour = blocks[b].neighbour();
            for (int slot = 0; slot < neighbour.length; slot++) {
                if (neighbour[slot] < 0) {
                    int local = block.first() + slot % block.stride();
                    int side = mesh.firstSide(cells.cellAt(local)) + slot / block.stride();
                    neighbour[slot] = cells.count() + ghostCount++;
                    openGhosts.number(side, neighbour[slot]);
                    boolean extrapolated = extrapolationOfSide.containsKey(side);
                    if (extrapolated) {
                        extrapolatedGhosts[extrapolationOfSide.get(side)] = neighbour[slot];
                    }
                    ghosts.add(
                            boundaries.indexOf(side), side, 0, extrapolated ? neighbour[slot] : local, neighbour[slot]);
                }
            }
        }
        ghostFaces = ghosts.build();
    }

    Stencils ofBlock(int block) {
        return blocks[block];
    }

    /** Starts the ghosts that lie on their faces. */
    void extrapolate(double[][] primitive, double emptiness, OptionalInt positive) {
        for (int k = 0; k < extrapolatedGhosts.length; k++) {
            extrapolations.get(k).fill(primitive, extrapolatedGhosts[k], emptiness, positive);
        }
    }

    /** Faces whose right index is a ghost, and whose left index is its cell, or itself if it is extrapolated. */
    Faces[] ghostFaces() {
        return ghostFaces;
    }

    OpenGhosts openGhosts() {
        return openGhosts;
    }

    int ghostCount() {
        return ghostCount;
    }

    int mostSlots() {
        return Arrays.stream(blocks)
                .mapToInt(block -> block.neighbour().length)
                .max()
                .orElseThrow();
    }

    private void measure(LocalCells cells, Boundaries boundaries, Block block, int lane, Stencils stencils) {
        Mesh mesh = cells.mesh();
        int cell = cells.cellAt(block.first() + lane);
        Side longest = Side.longestOf(mesh, cell);
        stencils.cos()[lane] = longest.normalX();
        stencils.sin()[lane] = longest.normalY();
        for (int k = 0; k < block.sides(); k++) {
            int number = mesh.firstSide(cell) + k;
            int twin = mesh.twin(number);
            int slot = k * block.stride() + lane;
            Side side = Side.of(mesh, number);
            double x = side.offsetX(0.5);
            double y = side.offsetY(0.5);
            stencils.offsetX()[slot] = x;
            stencils.offsetY()[slot] = y;
            stencils.normalX()[slot] = side.runY() / mesh.area(cell);
            stencils.normalY()[slot] = -side.runX() / mesh.area(cell);
            stencils.neighbour()[slot] = twin < 0 ? -1 : cells.indexOf(mesh.cellOf(twin));
            if (twin >= 0) {
                // Going by way of the midpoint also crosses periodic sides.
                Side beyond = Side.of(mesh, twin);
                x -= beyond.offsetX(0.5);
                y -= beyond.offsetY(0.5);
            } else if (boundaries.condition(boundaries.indexOf(number)).holdsOnFace()) {
                extrapolationOfSide.put(number, extrapolations.size());
                extrapolations.add(Extrapolation.to(number, cells));
            } else {
                double distance = x * side.normalX() + y * side.normalY();
                x = 2 * distance * side.normalX();
                y = 2 * distance * side.normalY();
                if (boundaries.condition(boundaries.indexOf(number)).repeatsInside()) {
                    openGhosts.add(number, cells, x, y);
                }
            }
            stencils.weightX()[slot] = x;
            stencils.weightY()[slot] = y;
            if (byRatio) {
                stencils.reachX()[slot] = x;
                stencils.reachY()[slot] = y;
            }
        }
        double size = SMOOTHNESS * Math.sqrt(mesh.area(cell)) / mesh.extent();
        stencils.smallness()[lane] = fixedThreshold ? WANG * WANG : size * size * size;
        // The weights still hold the neighbours' offsets.
        Leeway leeway = new Leeway(
                stencils.weightX(), stencils.weightY(), stencils.offsetX(), stencils.offsetY(), block.stride());
        // A fixed threshold spares smooth data by itself, and wider bounds would hold spurious spots in a steady flow.
        stencils.leeway()[lane] = fixedThreshold ? 1 : leeway.of(lane, margin);
        if (byRatio) {
            stencils.secondRing()[lane] =
                    stencils.leeway()[lane] > 1 ? SecondRing.around(cell, cells) : SecondRing.NONE;
        }
        solveLeastSquares(stencils.weightX(), stencils.weightY(), lane, block.stride());
    }

    /** Replaces the offsets to the neighbours by the weights of a fit that counts each by its inverse distance. */
    private static void solveLeastSquares(double[] x, double[] y, int lane, int stride) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int slot = lane; slot < x.length; slot += stride) {
            double weight = 1 / (x[slot] * x[slot] + y[slot] * y[slot] + Double.MIN_NORMAL);
            xx += weight * x[slot] * x[slot];
            xy += weight * x[slot] * y[slot];
            yy += weight * y[slot] * y[slot];
            x[slot] *= weight;
            y[slot] *= weight;
        }
        double determinant = xx * yy - xy * xy;
        double inverse = determinant > COLLINEAR * (xx + yy) * (xx + yy) ? 1 / determinant : 0;
        for (int slot = lane; slot < x.length; slot += stride) {
            double weightedX = x[slot];
            x[slot] = (yy * weightedX - xy * y[slot]) * inverse;
            y[slot] = (xx * y[slot] - xy * weightedX) * inverse;
        }
    }
}
