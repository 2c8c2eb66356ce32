package io.polyflux.mesh;

import java.util.BitSet;

/**
 * Moves the nodes of a periodic boundary to exactly one translation from their partners.
 *
 * <p>A corner has images from earlier joins. They move with it, so those joins stay exact.
 */
final class Snapping {
    private final Mesh mesh;
    private final Nodes nodes;
    /** Links each node with its periodic images in a ring. */
    private final int[] nextImage;

    Snapping(Mesh mesh) {
        this.mesh = mesh;
        nodes = new Nodes(mesh.cells().nodes);
        nextImage = new int[nodes.count()];
        for (int node = 0; node < nextImage.length; node++) {
            nextImage[node] = node;
        }
        for (int side = 0; side < mesh.sideCount(); side++) {
            if (mesh.twin(side) >= 0 && !areImages(mesh.startNode(side), mesh.endNode(mesh.twin(side)))) {
                link(mesh.startNode(side), mesh.endNode(mesh.twin(side)));
            }
        }
    }

    Nodes align(int[] sides, int[] partners) {
        int[] originals = new int[2 * sides.length];
        int[] images = new int[2 * sides.length];
        for (int i = 0; i < sides.length; i++) {
            originals[2 * i] = mesh.startNode(sides[i]);
            images[2 * i] = mesh.endNode(partners[i]);
            originals[2 * i + 1] = mesh.endNode(sides[i]);
            images[2 * i + 1] = mesh.startNode(partners[i]);
        }
        int anchor = anchor(originals, images);
        double shiftX = nodes.x[images[anchor]] - nodes.x[originals[anchor]];
        double shiftY = nodes.y[images[anchor]] - nodes.y[originals[anchor]];
        for (int i = 0; i < originals.length; i++) {
            if (!areImages(originals[i], images[i])) {
                moveWithImages(images[i], nodes.x[originals[i]] + shiftX, nodes.y[originals[i]] + shiftY);
                link(originals[i], images[i]);
            }
        }
        return nodes;
    }

    /**
     * The pair that defines the translation: one that earlier joins have fixed already, or else an end of the
     * boundary, which a mesher places exactly.
     */
    private int anchor(int[] originals, int[] images) {
        BitSet ends = new BitSet();
        for (int node : originals) {
            ends.flip(node);
        }
        int anchor = 0;
        for (int i = 0; i < originals.length; i++) {
            if (areImages(originals[i], images[i])) {
                return i;
            }
            anchor = ends.get(originals[i]) ? i : anchor;
        }
        return anchor;
    }

    private void moveWithImages(int node, double x, double y) {
        double dx = x - nodes.x[node];
        double dy = y - nodes.y[node];
        for (int image = nextImage[node]; image != node; image = nextImage[image]) {
            nodes.x[image] += dx;
            nodes.y[image] += dy;
        }
        nodes.x[node] = x;
        nodes.y[node] = y;
    }

    private boolean areImages(int a, int b) {
        int image = nextImage[a];
        while (image != a && image != b) {
            image = nextImage[image];
        }
        return image == b;
    }

    /** Swapping successors makes two rings one. */
    private void link(int a, int b) {
        int afterA = nextImage[a];
        nextImage[a] = nextImage[b];
        nextImage[b] = afterA;
    }
}
