package io.polyflux.scheme.muscl;

import io.polyflux.patch.Block;
import io.polyflux.patch.LocalCells;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Cells of a block whose stencils reach past their neighbours. They form a batch of their own, so that the others pay nothing.
 *
 * @param lanes their places in the block
 * @param cells their local indices
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays in place.
record WideCells(int[] lanes, int[] cells, GradientTable table) {
    /** A batch is padded to its longest stencil, so stencils share one only if their sizes differ by less than this. */
    private static final int SIZE_CLASS = 10;

    /** Packs fits, given by lane. */
    static WideCells[] pack(Map<Integer, PlaneFit> fits, Block block, GradientTable compact, LocalCells local) {
        Map<Integer, List<Integer>> lanesBySize = fits.keySet().stream()
                .sorted()
                .collect(Collectors.groupingBy(
                        lane -> fits.get(lane).members().size() / SIZE_CLASS, TreeMap::new, Collectors.toList()));
        return lanesBySize.values().stream()
                .map(lanes -> lanes.stream().mapToInt(Integer::intValue).toArray())
                .map(lanes -> of(lanes, fits, block, compact, local))
                .toArray(WideCells[]::new);
    }

    private static WideCells of(
            int[] lanes, Map<Integer, PlaneFit> fits, Block block, GradientTable compact, LocalCells local) {
        int rows = Arrays.stream(lanes)
                .map(lane -> fits.get(lane).members().size())
                .max()
                .orElseThrow();
        int[] cells = Arrays.stream(lanes).map(lane -> block.first() + lane).toArray();
        GradientTable table = GradientTable.allocate(lanes.length, rows, compact.reachX().length > 0);
        for (int i = 0; i < lanes.length; i++) {
            List<Member> members = fits.get(lanes[i]).members();
            table.set(i, fits.get(lanes[i]));
            table.cos()[i] = compact.cos()[lanes[i]];
            table.sin()[i] = compact.sin()[lanes[i]];
            for (int j = 0; j < rows; j++) {
                table.member()[j * table.stride() + i] =
                        j < members.size() ? local.indexOf(members.get(j).cell()) : cells[i];
            }
        }
        return new WideCells(lanes, cells, table);
    }

    /** Puts this batch's gradients in the place of the block's. The block's bounds may hold ghosts, so those only widen. */
    void replace(Gradients own, Gradients ofBlock) {
        for (int i = 0; i < lanes.length; i++) {
            int lane = lanes[i];
            ofBlock.x()[lane] = own.x()[i];
            ofBlock.y()[lane] = own.y()[i];
            ofBlock.above()[lane] = Math.max(ofBlock.above()[lane], own.above()[i]);
            ofBlock.below()[lane] = Math.max(ofBlock.below()[lane], own.below()[i]);
        }
        for (int i = 0; i < lanes.length && table.reachX().length > 0; i++) {
            ofBlock.linearAbove()[lanes[i]] = own.linearAbove()[i];
            ofBlock.linearBelow()[lanes[i]] = own.linearBelow()[i];
        }
    }
}
