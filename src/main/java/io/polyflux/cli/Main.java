package io.polyflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code polyflux} command. */
@Command(
        name = "polyflux",
        description = "Solves hyperbolic conservation laws on 2D unstructured meshes.",
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            ConvergeCommand.class,
            ReportCommand.class,
            MeshCommand.class,
            RiemannCommand.class,
            ListCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class)
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace on failure.")
    boolean debug;

    static {
        // Otherwise Java would connect to whatever DISPLAY names, even to draw in memory.
        System.setProperty("java.awt.headless", "true");
    }

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command in this process and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        try {
            return new CommandLine(main)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                    .setParameterExceptionHandler((mistake, given) -> Failures.reportUsage(mistake, err))
                    .setExecutionExceptionHandler(
                            (failure, command, parsed) -> Failures.report(failure, main.debug, err))
                    .execute(args);
        } catch (Error failure) {
            return Failures.report(failure, main.debug, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Takes the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String number = Main.class.getPackage().getImplementationVersion();
            return new String[] {"polyflux " + (number == null ? "(not packaged)" : number)};
        }
    }
}
