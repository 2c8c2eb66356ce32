package io.polyflux.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A number as a function of x, y and t. Any number of threads may evaluate it at once. */
public final class Formula {
    private static final double[] NO_DEFINITIONS = {};

    private final Term term;
    private final Set<Term.Variable> variables = EnumSet.noneOf(Term.Variable.class);

    /** The slots of the definitions that are needed, in the order of their evaluation, and their terms. */
    private final int[] slots;

    private final Term[] definitions;

    private final List<Term> allDefinitions;
    private boolean callsCode;

    @SuppressWarnings("ThreadLocalUsage") // Its size differs from one formula to the next.
    private final ThreadLocal<double[]> scratch;

    Formula(Term term, List<Term> allDefinitions) {
        this.term = term;
        this.allDefinitions = allDefinitions;
        BitSet needed = new BitSet();
        collectUses(term, needed);
        // A definition names only earlier ones, so one backward sweep finds them all.
        for (int slot = needed.length() - 1; slot >= 0; slot = needed.previousSetBit(slot - 1)) {
            collectUses(allDefinitions.get(slot), needed);
        }
        slots = needed.stream().toArray();
        definitions = new Term[slots.length];
        for (int i = 0; i < slots.length; i++) {
            definitions[i] = allDefinitions.get(slots[i]);
        }
        scratch = ThreadLocal.withInitial(() -> new double[needed.length()]);
    }

    public static Formula constant(double value) {
        return new Formula(new Term.Constant(value), List.of());
    }

    /** What a program may give in place of a formula. */
    @FunctionalInterface
    public interface Function {
        double at(double x, double y, double t);
    }

    /** The flags say what the function depends on. */
    public static Formula of(Function function, boolean ofPlace, boolean ofTime) {
        return new Formula(new Term.External(function, ofPlace, ofTime), List.of());
    }

    public double at(double x, double y, double t) {
        double[] defined = slots.length == 0 ? NO_DEFINITIONS : scratch.get();
        for (int i = 0; i < slots.length; i++) {
            defined[slots[i]] = definitions[i].at(x, y, t, defined);
        }
        return term.at(x, y, t, defined);
    }

    public boolean isConstant() {
        return term instanceof Term.Constant;
    }

    public boolean dependsOnTime() {
        return variables.contains(Term.Variable.T);
    }

    public boolean dependsOnPlace() {
        return variables.contains(Term.Variable.X) || variables.contains(Term.Variable.Y);
    }

    /** Whether any of it is a program's function. */
    public boolean callsCode() {
        return callsCode;
    }

    public Enclosure newEnclosure() {
        return new Enclosure(term, slots, definitions);
    }

    /** The largest parts that depend on the time, but not on the place. */
    public List<Formula> partsOfTimeAlone() {
        List<Formula> parts = new ArrayList<>();
        addPartsOfTimeAlone(term, parts, new BitSet());
        return parts;
    }

    private void addPartsOfTimeAlone(Term whole, List<Formula> parts, BitSet seenSlots) {
        Formula part = new Formula(whole, allDefinitions);
        if (!part.dependsOnTime()) {
            return;
        }
        if (!part.dependsOnPlace()) {
            parts.add(part);
        } else if (whole instanceof Term.Defined defined && !seenSlots.get(defined.slot())) {
            seenSlots.set(defined.slot());
            addPartsOfTimeAlone(allDefinitions.get(defined.slot()), parts, seenSlots);
        } else {
            for (Term operand : operandsOf(whole)) {
                addPartsOfTimeAlone(operand, parts, seenSlots);
            }
        }
    }

    private static List<Term> operandsOf(Term user) {
        if (user instanceof Term.Unary unary) {
            return List.of(unary.a());
        }
        if (user instanceof Term.Binary binary) {
            return List.of(binary.a(), binary.b());
        }
        return user instanceof Term.Choice choice
                ? List.of(choice.condition(), choice.whenTrue(), choice.whenFalse())
                : List.of();
    }

    Term term() {
        return term;
    }

    private void collectUses(Term user, BitSet needed) {
        if (user instanceof Term.Variable variable) {
            variables.add(variable);
        } else if (user instanceof Term.Defined defined) {
            needed.set(defined.slot());
        } else if (user instanceof Term.External external) {
            callsCode = true;
            if (external.ofPlace()) {
                variables.add(Term.Variable.X);
            }
            if (external.ofTime()) {
                variables.add(Term.Variable.T);
            }
        }
        for (Term operand : operandsOf(user)) {
            collectUses(operand, needed);
        }
    }
}
