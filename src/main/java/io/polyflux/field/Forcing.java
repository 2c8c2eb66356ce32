package io.polyflux.field;

/**
 * Something that acts on the domain from outside, such as rain or wind: a pattern in space times a strength in time.
 *
 * @param moves whether the pattern changes in time too; it is then a formula, which needs no cell
 */
public record Forcing(Field pattern, Series strength, boolean moves) {

    public static Forcing steady(Field pattern) {
        return new Forcing(pattern, Series.constant(1), false);
    }

    public static Forcing uniform(Series strength) {
        return new Forcing(Field.constant(1), strength, false);
    }

    public static Forcing moving(Field formula) {
        return new Forcing(formula, Series.constant(1), true);
    }
}
