package io.polyflux.casefile;

/**
 * When checkpoints are taken, and what tells their case from another.
 *
 * @param every the simulated time between them; infinite for none of that kind
 * @param minutes the wall-clock time between them; infinite for none of that kind
 */
public record Checkpointing(double every, double minutes, CaseKeys keys) {
    private static final double MINUTES = 10;

    static Checkpointing read(Section output, CaseKeys keys) {
        double every = output.optional("checkpoint", entry -> entry.number(Range.POSITIVE))
                .orElse(Double.POSITIVE_INFINITY);
        double minutes = output.orDefault("checkpoint_minutes", MINUTES, entry -> entry.number(Range.NOT_NEGATIVE));
        return new Checkpointing(every, minutes > 0 ? minutes : Double.POSITIVE_INFINITY, keys);
    }
}
