package io.polyflux.field;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** Gives one cell after another the exact mean and mean slope of a triangulated surface, and notes its gaps. */
final class FacetAverages {
    /** A smaller share of a cell is round-off. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Mesh mesh;
    private final Tin surface;
    private final double reach;
    private final CellPlanes planes;
    private final Gaps gaps;

    FacetAverages(Mesh mesh, Tin surface, double reach, CellPlanes planes, Gaps gaps) {
        this.mesh = mesh;
        this.surface = surface;
        this.reach = reach;
        this.planes = planes;
        this.gaps = gaps;
    }

    void fit(int cell) {
        Coordinate[] ring = Footprints.ring(mesh, cell);
        List<Coordinate> corners = Arrays.asList(ring).subList(1, ring.length);
        Sums sums = new Sums();
        surface.forEachNear(Footprints.box(ring), facet -> sums.add(facet, facet.clip(corners)));
        double uncovered = mesh.area(cell) - sums.area;
        if (uncovered > NEGLIGIBLE * mesh.area(cell)) {
            // Beyond the outermost points the surface carries on level, as sampled at the cell's corners.
            double height = 0;
            Coordinate furthest = corners.get(0);
            double distance = 0;
            for (Coordinate corner : corners) {
                Optional<Coordinate> nearest = surface.nearest(corner, reach);
                if (nearest.isEmpty()) {
                    gaps.leaveOpen(cell, mesh.originX() + corner.x, mesh.originY() + corner.y);
                    return;
                }
                height += nearest.get().getZ() / corners.size();
                sums.bounds.include(nearest.get().getZ());
                if (nearest.get().distance(corner) > distance) {
                    distance = nearest.get().distance(corner);
                    furthest = corner;
                }
            }
            sums.volume += uncovered * height;
            sums.area += uncovered;
            gaps.fill(mesh.originX() + furthest.x, mesh.originY() + furthest.y, uncovered);
        }
        planes.set(cell, sums.volume / sums.area, sums.slopeX / sums.area, sums.slopeY / sums.area, sums.bounds);
    }

    /** Integrals over the part of a cell that the facets so far cover. */
    private static final class Sums {
        final CellPlanes.Bounds bounds = new CellPlanes.Bounds();
        double area;
        double volume;
        double slopeX;
        double slopeY;

        void add(Facet facet, List<Coordinate> piece) {
            for (int k = 2; k < piece.size(); k++) {
                double part = Facet.cross(piece.get(0), piece.get(k - 1), piece.get(k)) / 2;
                double heights =
                        facet.height(piece.get(0)) + facet.height(piece.get(k - 1)) + facet.height(piece.get(k));
                area += part;
                volume += part * heights / 3;
                slopeX += part * facet.slopeX();
                slopeY += part * facet.slopeY();
            }
            piece.forEach(corner -> bounds.include(facet.height(corner)));
        }
    }
}
