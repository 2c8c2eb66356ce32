package io.polyflux.formula;

import java.util.Arrays;

/**
 * Bounds a formula at one place over a span of time, so that no pulse can hide between samples. The bounds may be too
 * wide, by less the shorter the span. For one thread.
 */
public final class Enclosure {
    private final Term term;
    private final int[] slots;
    private final Term[] definitions;
    private final Interval[] defined;
    private double x;
    private double y;
    private double from;
    private double to;

    Enclosure(Term term, int[] slots, Term[] definitions) {
        this.term = term;
        this.slots = slots;
        this.definitions = definitions;
        defined = new Interval[slots.length];
        Arrays.setAll(defined, slot -> new Interval());
    }

    public void over(double atX, double atY, double start, double end, Interval bounds) {
        x = atX;
        y = atY;
        from = start;
        to = end;
        for (int i = 0; i < slots.length; i++) {
            bound(definitions[i], defined[i]);
        }
        bound(term, bounds);
    }

    private void bound(Term part, Interval out) {
        if (part instanceof Term.Constant constant) {
            out.set(constant.value(), constant.value());
        } else if (part instanceof Term.Variable variable) {
            out.set(variable.of(x, y, from), variable.of(x, y, to));
        } else if (part instanceof Term.Defined name) {
            Interval known = defined[Arrays.binarySearch(slots, name.slot())];
            out.set(known.low(), known.high());
        } else if (part instanceof Term.Unary unary) {
            bound(unary.a(), out);
            IntervalRules.apply(unary.operation(), out);
        } else if (part instanceof Term.Binary binary) {
            bound(binary.a(), out);
            double low = out.low();
            double high = out.high();
            bound(binary.b(), out);
            IntervalRules.apply(binary.operation(), low, high, out);
        } else if (part instanceof Term.Choice choice) {
            boundChoice(choice, out);
        } else {
            out.setUnknown();
        }
    }

    private void boundChoice(Term.Choice choice, Interval out) {
        bound(choice.condition(), out);
        boolean mayHold = out.low() != 0 || out.high() != 0;
        boolean mayFail = out.low() <= 0 && out.high() >= 0;
        bound(mayHold ? choice.whenTrue() : choice.whenFalse(), out);
        if (mayHold && mayFail) {
            double low = out.low();
            double high = out.high();
            bound(choice.whenFalse(), out);
            out.include(low);
            out.include(high);
        }
    }
}
