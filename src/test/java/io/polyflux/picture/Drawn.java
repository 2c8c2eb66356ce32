package io.polyflux.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A map as a reader sees it: its box and its colour bar are found in the pixels. */
public final class Drawn {
    private final BufferedImage image;
    private final Rectangle box;

    public Drawn(Path file) throws IOException {
        image = ImageIO.read(file.toFile());
        int rim = Axes.ABOVE - 1;
        int left = IntStream.range(0, image.getWidth())
                .filter(x -> IntStream.range(rim, rim + 30).allMatch(y -> isInk(x, y)))
                .findFirst()
                .orElseThrow();
        int right = left;
        while (isInk(right + 1, rim)) {
            right++;
        }
        int bottom = rim;
        while (isInk(left, bottom + 1)) {
            bottom++;
        }
        box = new Rectangle(left + 1, rim + 1, right - left - 1, bottom - rim - 1);
    }

    /** The colour at fractions of the way east and north. */
    public int colourAt(double east, double north) {
        return image.getRGB((int) (box.x + east * box.width), (int) (box.y + (1 - north) * box.height)) & 0xffffff;
    }

    /** How far up the colour bar that colour is; NaN if it is not on the bar. */
    public double levelAt(double east, double north) {
        return IntStream.range(0, box.height)
                .filter(row -> (image.getRGB(box.x + box.width + 24, box.y + row) & 0xffffff) == colourAt(east, north))
                .mapToDouble(row -> 1 - (row + 0.5) / box.height)
                .average()
                .orElse(Double.NaN);
    }

    private boolean isInk(int x, int y) {
        return image.getRGB(x, y) == Canvas.INK.getRGB();
    }
}
