package io.polyflux.casefile;

import java.math.BigDecimal;
import java.math.MathContext;
import org.locationtech.jts.geom.Envelope;

/** Places and numbers in messages, without the digits of round-off. */
final class Figures {
    /** Enough for centimetres in UTM. */
    private static final int DIGITS = 9;

    private Figures() {}

    static String of(double number) {
        return of(number, DIGITS);
    }

    static String of(double number, int digits) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(number);
    }

    static String place(double x, double y) {
        return "x = " + of(x) + ", y = " + of(y);
    }

    static String extent(Envelope box) {
        return "x = " + of(box.getMinX()) + " to " + of(box.getMaxX()) + ", y = " + of(box.getMinY()) + " to "
                + of(box.getMaxY());
    }
}
