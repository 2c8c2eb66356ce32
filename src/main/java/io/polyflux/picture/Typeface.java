package io.polyflux.picture;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The outlines of DejaVu Sans, from the class path: Java's own text needs system fonts, which servers often lack. */
final class Typeface {
    static {
        // FontBox's logging would find SLF4J on the class path, which then complains on stderr that it is not set up.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    }

    static final Typeface SANS = new Typeface("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf");

    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    /** For a font of size 1, with y downwards. */
    private record Glyph(Shape outline, double advance) {}

    private Typeface(String resource) {
        try (InputStream in = Typeface.class.getResourceAsStream(resource)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        } catch (IOException e) {
            throw new UncheckedIOException(resource + ": cannot read the font", e);
        }
    }

    double width(String text, double size) {
        return size
                * text.codePoints().mapToDouble(letter -> glyph(letter).advance).sum();
    }

    /** The text with its baseline starting at the origin. */
    Path2D outline(String text, double size) {
        Path2D path = new Path2D.Double();
        AffineTransform pen = AffineTransform.getScaleInstance(size, size);
        text.codePoints().mapToObj(this::glyph).forEachOrdered(glyph -> {
            path.append(glyph.outline.getPathIterator(pen), false);
            pen.translate(glyph.advance, 0);
        });
        return path;
    }

    /** The text, or as much of it as fits before an ellipsis. */
    String shortened(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…", size) <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    private synchronized Glyph glyph(int letter) {
        return glyphs.computeIfAbsent(letter, this::read);
    }

    private Glyph read(int letter) {
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(letter);
            double scale = 1.0 / font.getUnitsPerEm();
            GlyphData data = font.getGlyph().getGlyph(id);
            Shape outline = data == null ? new Path2D.Double() : data.getPath();
            return new Glyph(
                    AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(outline),
                    scale * font.getAdvanceWidth(id));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the font", e);
        }
    }
}
