package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.polyflux.simulation.ErrorNorms;
import java.io.IOException;
import java.util.Map;

/**
 * What {@code summary.json} says of a run.
 *
 * @param message why the run stopped early; empty if it is done
 * @param errors for each variable that has an exact solution
 */
public record Summary(
        Status status,
        String message,
        int cells,
        long steps,
        long retries,
        double time,
        int threads,
        String kernels,
        Seconds seconds,
        double massError,
        Map<String, ErrorNorms> errors) {

    /** How a run ended. */
    public enum Status {
        DONE("done"),
        BREAKDOWN("breakdown"),
        BAD_INPUT("bad-input");

        private final String word;

        Status(String word) {
            this.word = word;
        }
    }

    /** Wall-clock times: before the first step, in steps, and in what output added to them. */
    public record Seconds(double setup, double solve, double output) {}

    public void writeTo(OutputFolder folder) {
        folder.write(
                FileNames.SUMMARY,
                out -> out.write(Json.object(this::writeFields).getBytes(UTF_8)));
    }

    private void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("status", status.word);
        if (!message.isEmpty()) {
            json.writeStringField("message", message);
        }
        json.writeNumberField("cells", cells);
        json.writeNumberField("steps", steps);
        json.writeNumberField("retries", retries);
        json.writeNumberField("time", time);
        json.writeNumberField("threads", threads);
        json.writeNumberField("ranks", 1);
        json.writeStringField("kernels", kernels);
        json.writeObjectFieldStart("seconds");
        json.writeNumberField("setup", seconds.setup());
        json.writeNumberField("solve", seconds.solve());
        json.writeNumberField("output", seconds.output());
        json.writeEndObject();
        json.writeNumberField("mass_error", massError);
        json.writeObjectFieldStart("errors");
        for (Map.Entry<String, ErrorNorms> error : errors.entrySet()) {
            json.writeObjectFieldStart(error.getKey());
            json.writeNumberField("l1", error.getValue().l1());
            json.writeNumberField("l2", error.getValue().l2());
            json.writeNumberField("linf", error.getValue().linf());
            json.writeNumberField("l2_pointwise", error.getValue().l2Pointwise());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
