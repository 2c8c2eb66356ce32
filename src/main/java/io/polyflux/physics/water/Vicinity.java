package io.polyflux.physics.water;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.physics.BoundaryCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The cells within {@link BoundaryCondition#RINGS} of one, which show the lie of the land and the water there. */
final class Vicinity {
    /** Cells this close to one straight line give a slope only along it. */
    private static final double COLLINEAR = 1e-10;

    private final int centre;

    /** A cell is listed once for each way that leads to it, so near ones count more. */
    private final List<Visit> visits = new ArrayList<>();

    private record Visit(int cell, double x, double y) {}

    Vicinity(Mesh mesh, int centre) {
        this.centre = centre;
        walk(mesh, new Visit(centre, 0, 0), BoundaryCondition.RINGS);
    }

    private void walk(Mesh mesh, Visit from, int rings) {
        visits.add(from);
        int first = mesh.firstSide(from.cell());
        for (int side = first; rings > 0 && side < first + mesh.sidesOf(from.cell()); side++) {
            if (mesh.twin(side) >= 0) {
                double x = from.x() + Side.stepX(mesh, side);
                double y = from.y() + Side.stepY(mesh, side);
                walk(mesh, new Visit(mesh.cellOf(mesh.twin(side)), x, y), rings - 1);
            }
        }
    }

    /** The least-squares slope of some heights, along a unit vector. */
    double slopeAlong(IntToDoubleFunction height, double nx, double ny) {
        double along = 0;
        double mixed = 0;
        double across = 0;
        double riseAlong = 0;
        double riseAcross = 0;
        for (Visit visit : visits) {
            double s = visit.x() * nx + visit.y() * ny;
            double t = visit.y() * nx - visit.x() * ny;
            double rise = height.applyAsDouble(visit.cell()) - height.applyAsDouble(centre);
            along += s * s;
            mixed += s * t;
            across += t * t;
            riseAlong += rise * s;
            riseAcross += rise * t;
        }
        double spread = along + across;
        double determinant = along * across - mixed * mixed;
        if (determinant > COLLINEAR * spread * spread) {
            return (across * riseAlong - mixed * riseAcross) / determinant;
        }
        return spread > 0 ? riseAlong / spread : 0;
    }

    /** The root mean square of the slopes from the centre to the cells that count, whatever their signs. */
    double steepness(IntToDoubleFunction height, IntPredicate counts) {
        double rises = 0;
        double runs = 0;
        for (Visit visit : visits) {
            if (counts.test(visit.cell())) {
                double rise = height.applyAsDouble(visit.cell()) - height.applyAsDouble(centre);
                rises += rise * rise;
                runs += visit.x() * visit.x() + visit.y() * visit.y();
            }
        }
        return runs > 0 ? Math.sqrt(rises / runs) : 0;
    }
}
