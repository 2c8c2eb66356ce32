package io.polyflux.report;

import io.polyflux.error.InputException;
import io.polyflux.formula.Spelling;
import io.polyflux.mesh.io.FrameList;
import io.polyflux.output.FileNames;
import io.polyflux.output.ReportFiles;
import io.polyflux.output.WholeFile;
import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pictures of an output folder. All are drawn before any file is written. */
public final class Report {
    private static final String CONVERGENCE = "convergence.csv";
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final ReportOptions options;
    private final RunNotes run;
    private final List<Page.Section> sections = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> moments = new ArrayList<>();

    /** Throws an InputException if the folder has no results, or they cannot be read. */
    public Report(Path folder, ReportOptions options) {
        this.folder = folder;
        this.options = options;
        if (!has(FileNames.COLLECTION) && !has(CONVERGENCE)) {
            throw new InputException(folder + ": "
                    + (Files.isDirectory(folder)
                            ? "has no " + FileNames.COLLECTION
                            : Files.exists(folder) ? "is a file" : "no such folder")
                    + "; give the output folder of a run");
        }
        run = new RunNotes(folder);
        if (has(FileNames.COLLECTION)) {
            addMaps();
        }
        Histories histories = new Histories(run);
        Profiles profiles = new Profiles(run);
        addPlots("Lines", FileNames.LINES, profiles::lines);
        addPlots("Pressure", FileNames.PRESSURE, profiles::pressure);
        addPlots("Residuals", FileNames.RESIDUALS, histories::residuals);
        addPlots("Forces", FileNames.FORCES, histories::forces);
        addPlots("Gauges", FileNames.GAUGES, histories::gauges);
        addPlots("Discharge", FileNames.DISCHARGE, histories::discharge);
        addPlots("Water budget", FileNames.BUDGET, histories::budget);
        addPlots("Convergence", CONVERGENCE, file -> List.of(new NamedPlot("convergence", ConvergencePlot.of(file))));
        sections.removeIf(section -> section.figures().isEmpty());
    }

    /** What the user should know of the choices made for them. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Writes the page and the pictures into a folder, in place of an earlier report. Returns the number of pictures. */
    public int writeTo(Path target) {
        Map<Path, byte[]> pictures = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        sections.stream()
                .flatMap(section -> section.figures().stream())
                .forEach(figure -> pictures.put(
                        target.resolve(ReportFiles.PICTURES).resolve(fileName(figure.name(), taken)), figure.png()));
        Path page = target.resolve(ReportFiles.PAGE);
        Stream.concat(Stream.of(page), pictures.keySet().stream())
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !ReportFiles.isSigned(file))
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(file + ": the report needs this name, but polyflux did not write the file;"
                            + " move it, or choose another folder with --out");
                });
        pictures.forEach((file, png) -> WholeFile.at(file).write(out -> out.write(png)));
        String title = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        WholeFile.at(page).write(new Page(title, run, notes, moments, sections)::writeTo);
        return pictures.size();
    }

    /** A name that every file system takes, and that no other picture has in any letter case. */
    private static String fileName(String name, Set<String> taken) {
        String plain = name.replaceAll("[^A-Za-z0-9_-]+", "_");
        String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
        String unique = stem;
        for (int n = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); n++) {
            unique = stem + "-" + n;
        }
        return unique + ".png";
    }

    private boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    private void addMaps() {
        FieldMaps maps = new FieldMaps(FrameList.read(folder.resolve(FileNames.COLLECTION)), run, options);
        String name = has(FileNames.MAXIMA) ? FileNames.MAXIMA : FileNames.listOfPieces(FileNames.MAXIMA);
        List<Figure> maxima = has(name) ? maps.ofMaxima(folder.resolve(name)) : List.of();
        List<String> fields = Stream.concat(
                        maps.fields().stream(), maxima.stream().map(Figure::name))
                .toList();
        for (String field : options.ranges().keySet()) {
            if (!fields.contains(field)) {
                throw new InputException(
                        "--range: the run has no field \"" + field + "\"; " + Spelling.advice(field, fields));
            }
        }
        sections.add(new Page.Section("Fields", maps.ofFields()));
        sections.add(new Page.Section("Maxima", maxima));
        notes.addAll(maps.notes());
        moments.addAll(maps.moments());
    }

    private void addPlots(String heading, String table, Function<Path, List<NamedPlot>> plots) {
        if (has(table)) {
            sections.add(new Page.Section(
                    heading,
                    plots.apply(folder.resolve(table)).parallelStream()
                            .map(this::figure)
                            .toList()));
        }
    }

    private Figure figure(NamedPlot named) {
        Plot plot = named.plot();
        String curves = plot.curves().stream()
                .map(Curve::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        return new Figure(
                named.name(),
                curves.isEmpty() ? plot.title() : plot.title() + " (" + curves + ")",
                plot.png(options.size() * 7 / 10),
                List.of());
    }
}
