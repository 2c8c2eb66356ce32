package io.polyflux.cli;

import io.polyflux.error.InputException;
import io.polyflux.output.ReportFiles;
import io.polyflux.report.Report;
import io.polyflux.report.ReportOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code polyflux report}. */
@Command(name = "report", description = "Draw a run's maps and plots, and put them in one web page.")
final class ReportCommand implements Runnable {

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The output folder of a run.")
    Path folder;

    @Mixin
    ViewOptions view;

    @Option(
            names = "--time",
            paramLabel = "T",
            description = "Put the frame nearest T in the PNG files (default: the last).")
    double time = Double.POSITIVE_INFINITY;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "The most frames on the slider (default: as many as fit a small page).")
    Optional<Integer> frames = Optional.empty();

    @Option(names = "--range", paramLabel = "FIELD=LOW,HIGH", description = "The ends of a field's colour scale.")
    List<String> ranges = new ArrayList<>();

    @Option(names = "--rescale", description = "Give each frame on the slider its own colour scale.")
    boolean rescale;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: the run's folder).")
    Optional<Path> out = Optional.empty();

    @Override
    public void run() {
        if (frames.orElse(1) < 1) {
            throw new InputException("--frames " + frames.orElseThrow() + ": must be at least 1");
        }
        if (Double.isNaN(time)) {
            throw new InputException("--time: must be a number");
        }
        Report report = new Report(
                folder,
                new ReportOptions(view.window(), view.isWholeMesh(), view.size(), frames, time, spans(), rescale));
        Path target = out.orElse(folder);
        int pictures = report.writeTo(target);
        report.notes().forEach(spec.commandLine().getErr()::println);
        PrintWriter text = spec.commandLine().getOut();
        text.println("Wrote " + Words.count(pictures, "picture") + " to " + target.resolve(ReportFiles.PICTURES));
        text.println("Open " + target.resolve(ReportFiles.PAGE) + " in a browser");
    }

    /** The command that reports on a folder, as a shell takes it. */
    static String lineFor(Path folder) {
        String path = folder.toString().startsWith("-") ? "./" + folder : folder.toString();
        return "polyflux report "
                + (path.matches("[\\p{L}\\w./:+=,@-]+") ? path : "'" + path.replace("'", "'\\''") + "'");
    }

    private Map<String, ReportOptions.Span> spans() {
        Map<String, ReportOptions.Span> spans = new LinkedHashMap<>();
        for (String range : ranges) {
            int equals = range.lastIndexOf('=');
            double[] ends = ViewOptions.spans(range.substring(equals + 1), 1)
                    .filter(found -> equals > 0)
                    .orElseThrow(() -> new InputException(
                            "--range " + range + ": expected FIELD=LOW,HIGH with LOW < HIGH, as in depth=0,2"));
            spans.put(range.substring(0, equals).strip(), new ReportOptions.Span(ends[0], ends[1]));
        }
        return spans;
    }
}
