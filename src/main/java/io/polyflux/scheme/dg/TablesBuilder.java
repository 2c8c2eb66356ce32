package io.polyflux.scheme.dg;

import io.polyflux.basis.CellBasis;
import io.polyflux.basis.LineRule;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Block;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Patch;
import io.polyflux.patch.Side;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Leeway;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the tables of one patch. */
final class TablesBuilder {
    private final Discretisation discretisation;
    private final Mesh mesh;
    private final DgDesign design;
    private final ModeLayout layout;
    private final LocalCells locals;
    private final int index;
    private final Patch patch;
    private final Block[] blocks;
    private final Projection projection;
    private final LineRule faceRule;

    TablesBuilder(Discretisation discretisation, DgDesign design, ModeLayout layout, int index, Patch patch) {
        this.discretisation = discretisation;
        this.design = design;
        this.layout = layout;
        mesh = discretisation.mesh();
        locals = new LocalCells(discretisation.partition(), index);
        this.index = index;
        this.patch = patch;
        blocks = patch.blocks();
        projection = new Projection(discretisation, design);
        faceRule = design.faceRule();
    }

    GalerkinPatch build(Element triangle) {
        ElementBuilder elements = new ElementBuilder(mesh, design);
        CellBasis basis = new CellBasis(mesh, design.degree());
        List<BlockTables> own = new ArrayList<>();
        List<BlockTables> rim = new ArrayList<>();
        for (Block block : blocks) {
            int[] cells = IntStream.range(block.first(), block.first() + block.count())
                    .map(locals::cellAt)
                    .toArray();
            boolean straightTriangles = block.sides() == 3 && !mesh.isCurved(cells[0]);
            BlockTables tables = new BlockTables(block, straightTriangles ? triangle : elements.build(block, cells));
            tables.frame = frames(block, cells, basis);
            if (block.own()) {
                describeCells(tables, cells);
                describeSides(tables, cells);
            } else {
                tables.gathered = new int[design.modes() * block.stride()];
                Arrays.setAll(
                        tables.gathered,
                        at -> layout.index(cells[at % block.stride() % cells.length], at / block.stride()));
            }
            (block.own() ? own : rim).add(tables);
        }
        int start = layout.start(index);
        return new GalerkinPatch(patch, locals.window(), own, rim, start, layout.start(index + 1) - start);
    }

    private static double[][] frames(Block block, int[] cells, CellBasis basis) {
        double[][] frame = new double[4][block.stride()];
        for (int lane = 0; lane < cells.length; lane++) {
            basis.moveFrameTo(cells[lane]);
            for (int entry = 0; entry < frame.length; entry++) {
                frame[entry][lane] = basis.frame(entry);
            }
        }
        return frame;
    }

    private void describeCells(BlockTables tables, int[] cells) {
        int stride = tables.block.stride();
        tables.start = layout.index(cells[0], 0);
        tables.position = discretisation.partition().positionOf(cells[0]);
        tables.tolerance = new double[stride];
        Arrays.setAll(tables.tolerance, lane -> design.tolerance(mesh.area(cells[lane % cells.length]), mesh.extent()));
        if (Arrays.stream(cells).anyMatch(discretisation.boundaries()::isOpen)) {
            tables.nearOutflow = cells;
        }
    }

    private void describeSides(BlockTables tables, int[] cells) {
        Block block = tables.block;
        tables.twins = new int[block.sides() * block.stride()];
        tables.neighbours = new int[tables.twins.length];
        tables.onBoundary = new double[tables.twins.length];
        double[][] offsets = new double[4][tables.twins.length];
        for (int at = 0; at < tables.twins.length; at++) {
            int side = mesh.firstSide(cells[at % block.stride() % cells.length]) + at / block.stride();
            int twin = mesh.twin(side) < 0 ? side : mesh.twin(side);
            tables.twins[at] = sideSlot(twin);
            tables.neighbours[at] = layout.index(mesh.cellOf(twin), 0);
            tables.onBoundary[at] = mesh.twin(side) < 0 ? 1 : 0;
            offsets[0][at] = Side.stepX(mesh, side);
            offsets[1][at] = Side.stepY(mesh, side);
            offsets[2][at] = Side.of(mesh, side).offsetX(0.5);
            offsets[3][at] = Side.of(mesh, side).offsetY(0.5);
        }
        Leeway leeway = new Leeway(offsets[0], offsets[1], offsets[2], offsets[3], block.stride());
        tables.leeway = new double[block.stride()];
        Arrays.setAll(tables.leeway, lane -> leeway.of(lane, Leeway.MARGIN));
        if (discretisation.equations().coupling(discretisation.kernels()).isPresent()) {
            tables.normals = normals(block, cells);
            projection.projectData(tables);
        }
    }

    /** Sides are laid out like slots, with one point a side. */
    private int sideSlot(int side) {
        int cell = mesh.cellOf(side);
        int local = locals.indexOf(cell);
        int b = 0;
        while (local >= blocks[b].first() + blocks[b].count()) {
            b++;
        }
        return blocks[b].firstSideSlot()
                + (side - mesh.firstSide(cell)) * blocks[b].stride()
                + local
                - blocks[b].first();
    }

    private double[][] normals(Block block, int[] cells) {
        double[][] normals = new double[2][block.slotCount()];
        for (int lane = 0; lane < cells.length; lane++) {
            for (int point = 0; point < block.points(); point++) {
                Side side = Side.of(mesh, mesh.firstSide(cells[lane]) + point / faceRule.size());
                int k = point % faceRule.size();
                normals[0][point * block.stride() + lane] = faceRule.weight(k) * side.runY(faceRule.point(k));
                normals[1][point * block.stride() + lane] = -faceRule.weight(k) * side.runX(faceRule.point(k));
            }
        }
        return normals;
    }
}
