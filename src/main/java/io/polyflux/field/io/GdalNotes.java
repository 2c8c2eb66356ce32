package io.polyflux.field.io;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What GDAL notes about a band, in tags of its own or, with precedence, in an {@code .aux.xml} file.
 *
 * @param leftOut the value in a tile that the file leaves out
 */
record GdalNotes(double noData, double scale, double offset, double leftOut) {

    /** Bands count from 0. */
    static GdalNotes of(TiffImage image, Path file, int band) throws IOException {
        String metadata = image.text(TiffTag.GDAL_METADATA).orElse("");
        String beside = MapFiles.sidecar(file, ".aux.xml")
                .flatMap(text -> find(text, "(?s)<PAMRasterBand band=\"" + (band + 1) + "\"(.*?)</PAMRasterBand>"))
                .orElse("");
        Optional<String> inTag = image.text(TiffTag.GDAL_NO_DATA);
        Optional<String> noData = element(beside, "NoDataValue").or(() -> inTag);
        return new GdalNotes(
                number(noData, Double.NaN, file),
                number(element(beside, "Scale").or(() -> item(metadata, band, "scale")), 1, file),
                number(element(beside, "Offset").or(() -> item(metadata, band, "offset")), 0, file),
                noData.isPresent() ? Double.NaN : 0);
    }

    private static Optional<String> element(String xml, String name) {
        return find(xml, "<" + name + "\\b[^<>]*+>([^<]*+)<");
    }

    private static Optional<String> item(String xml, int band, String role) {
        return find(xml, "<Item(?=[^<>]* sample=\"" + band + "\")(?=[^<>]* role=\"" + role + "\")[^<>]*+>([^<]*+)<");
    }

    private static Optional<String> find(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private static double number(Optional<String> text, double fallback, Path file) {
        Optional<Cell> cell = text.map(String::strip).map(Cell::of);
        if (cell.isPresent()
                && cell.get().kind() != Cell.Kind.NUMBER
                && !cell.get().text().matches("(?i)[-+]?(nan|inf)")) {
            throw new InputException(file + ": its no-data value, scale or offset is "
                    + cell.get().quoted());
        }
        return cell.map(Cell::value).orElse(fallback);
    }
}
