package io.polyflux.picture;

import io.polyflux.mesh.Mesh;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Draws a mesh's edges, with each named boundary and inner line in a colour of its own. */
public final class MeshPicture {
    private static final Color CELLS = new Color(0xf3f5f7);
    private static final Color EDGES = new Color(0x8a939c);
    private static final BasicStroke THICK = new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    /** Keeps the outermost boundary clear of the axes. */
    private static final double MARGIN = 0.03;

    private static final int MOST_NAMES = 60;

    private final Mesh mesh;
    private final Polygons cells;
    private final List<Group> groups = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Group(String name, String kind, int[] sides, Color colour) {}

    public MeshPicture(Mesh mesh) {
        this.mesh = mesh;
        cells = Polygons.of(mesh);
        BitSet unnamed = new BitSet();
        Arrays.stream(mesh.boundarySides()).forEach(unnamed::set);
        mesh.boundaries().forEach((name, sides) -> {
            groups.add(new Group(name, "", sides, Legend.colour(groups.size())));
            Arrays.stream(sides).forEach(unnamed::clear);
        });
        mesh.interiorLines()
                .forEach((name, sides) -> groups.add(new Group(name, "inner ", sides, Legend.colour(groups.size()))));
        if (!unnamed.isEmpty()) {
            groups.add(0, new Group("no name", "", unnamed.stream().toArray(), Color.BLACK));
        }
    }

    public Window bounds() {
        return cells.bounds();
    }

    public Window whole() {
        Window bounds = bounds();
        return bounds.grown(MARGIN * bounds.width(), MARGIN * bounds.height());
    }

    public Optional<Window> closeUp() {
        return CloseUp.of(cells);
    }

    /** One panel for each window, one below the other. */
    public byte[] png(String title, List<Window> windows, int size) {
        List<View> views = windows.stream().map(window -> View.of(window, size)).toList();
        List<Axes> panels = new ArrayList<>();
        int bottom = 0;
        for (View view : views) {
            panels.add(view.axes(bottom, ""));
            bottom = panels.get(panels.size() - 1).bottom() + Axes.BELOW;
        }
        int left = panels.get(0).box().x;
        int width = Math.max(
                left + size / 2, panels.stream().mapToInt(Axes::right).max().orElseThrow());
        Legend legend = new Legend(width - left);
        groups.stream()
                .limit(MOST_NAMES)
                .forEach(group -> legend.add(
                        group.name + " (" + group.sides.length + " " + group.kind
                                + (group.sides.length == 1 ? "edge)" : "edges)"),
                        group.colour,
                        THICK));
        if (groups.size() > MOST_NAMES) {
            legend.add("and " + (groups.size() - MOST_NAMES) + " more", Color.WHITE, THICK);
        }
        Canvas canvas = new Canvas(width + 30, bottom + legend.height());
        for (int k = 0; k < panels.size(); k++) {
            draw(canvas, panels.get(k), views.get(k));
            panels.get(k).draw(canvas, k == 0 ? title : "close-up");
        }
        legend.draw(canvas, left, bottom);
        return canvas.png();
    }

    private void draw(Canvas canvas, Axes axes, View view) {
        canvas.paste(
                Arrays.stream(cells.under(view))
                        .map(cell -> cell < 0 ? MapSheet.OUTSIDE : CELLS.getRGB())
                        .toArray(),
                axes.box());
        BasicStroke thin = new BasicStroke(0.6f);
        canvas.inside(axes.box(), () -> {
            for (int side = 0; side < mesh.sideCount(); side++) {
                if (mesh.twin(side) < side) {
                    canvas.stroke(edge(axes, side), EDGES, thin);
                }
            }
            for (Group group : groups) {
                Arrays.stream(group.sides).forEach(side -> canvas.stroke(edge(axes, side), group.colour, THICK));
            }
            List<Rectangle2D> taken = new ArrayList<>();
            groups.stream().limit(MOST_NAMES).forEach(group -> name(canvas, axes, group, taken));
        });
    }

    private Line2D edge(Axes axes, int side) {
        int from = mesh.startNode(side);
        int to = mesh.endNode(side);
        return new Line2D.Double(
                axes.x(mesh.fileX(from)), axes.y(mesh.fileY(from)), axes.x(mesh.fileX(to)), axes.y(mesh.fileY(to)));
    }

    /** Writes the name at the visible edge nearest the group's middle where it covers no other name. */
    private void name(Canvas canvas, Axes axes, Group group, List<Rectangle2D> taken) {
        List<Point2D> places = Arrays.stream(group.sides)
                .<Point2D>mapToObj(side -> new Point2D.Double(axes.x(mesh.middleX(side)), axes.y(mesh.middleY(side))))
                .filter(axes.box()::contains)
                .toList();
        double middleX = places.stream().mapToDouble(Point2D::getX).average().orElse(0);
        double middleY = places.stream().mapToDouble(Point2D::getY).average().orElse(0);
        String name = Canvas.shortened(group.name, axes.box().width - 8);
        double width = Canvas.widthOf(name) + 6;
        double height = Canvas.TEXT + 4;
        places.stream()
                .sorted(Comparator.comparingDouble(place -> place.distance(middleX, middleY)))
                .map(place -> new Rectangle2D.Double(
                        Math.max(axes.box().x, Math.min(axes.right() - width, place.getX() - width / 2)),
                        place.getY() - height - 3 < axes.box().y ? place.getY() + 3 : place.getY() - height - 3,
                        width,
                        height))
                .filter(box -> taken.stream().noneMatch(box::intersects))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    canvas.label(name, box.getCenterX(), box.getCenterY(), Canvas.CENTRE, group.colour.darker());
                });
    }
}
