package io.polyflux.basis;

import io.polyflux.mesh.Bend;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.PieceMap;
import java.util.Arrays;

/** The quadrature points of one cell, gathered piece by piece. Coordinates are relative to the centroid. */
final class CellPoints {
    final Mesh mesh;
    double[] offsetX = new double[0];
    double[] offsetY = new double[0];
    double[] weights = new double[0];
    int cell;
    int size;

    CellPoints(Mesh mesh) {
        this.mesh = mesh;
    }

    void start(int newCell) {
        cell = newCell;
        size = 0;
    }

    double nodeX(int node) {
        return mesh.nodeX(node) - mesh.centroidX(cell);
    }

    double nodeY(int node) {
        return mesh.nodeY(node) - mesh.centroidY(cell);
    }

    void add(double x, double y, double weight) {
        if (size == weights.length) {
            offsetX = Arrays.copyOf(offsetX, 2 * size + 16);
            offsetY = Arrays.copyOf(offsetY, offsetX.length);
            weights = Arrays.copyOf(weights, offsetX.length);
        }
        offsetX[size] = x;
        offsetY[size] = y;
        weights[size++] = weight;
    }

    /** Adds the image of a Gauss product, collapsed at one corner for a triangle. */
    void addMapped(PieceMap map, LineRule rule) {
        for (int j = 0; j < rule.size(); j++) {
            double width = map.isTriangle() ? 1 - rule.point(j) : 1;
            for (int i = 0; i < rule.size(); i++) {
                PieceMap.Image image = map.at(width * rule.point(i), rule.point(j));
                add(image.x(), image.y(), image.jacobian() * width * rule.weight(i) * rule.weight(j) / mesh.area(cell));
            }
        }
    }

    /** Adds the sector between the centroid and a side, straight or curved. */
    void addSector(int side, LineRule outwards, LineRule along) {
        double startX = nodeX(mesh.startNode(side));
        double startY = nodeY(mesh.startNode(side));
        double runX = nodeX(mesh.endNode(side)) - startX;
        double runY = nodeY(mesh.endNode(side)) - startY;
        Bend bend = mesh.bend(side);
        for (int j = 0; j < along.size(); j++) {
            double s = along.point(j);
            double x = startX + s * runX + bend.x(s);
            double y = startY + s * runY + bend.y(s);
            double jacobian = (x * (runY + bend.runY(s)) - y * (runX + bend.runX(s))) / mesh.area(cell);
            for (int i = 0; i < outwards.size(); i++) {
                double r = outwards.point(i);
                add(r * x, r * y, jacobian * r * outwards.weight(i) * along.weight(j));
            }
        }
    }
}
