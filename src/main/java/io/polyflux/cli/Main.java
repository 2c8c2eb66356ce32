package io.polyflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.error.InputException;
import io.polyflux.parallel.Ranks;
import io.polyflux.parallel.mpi.Launcher;
import io.polyflux.parallel.mpi.Mpi;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code polyflux} command. */
@Command(
        name = "polyflux",
        description = "Solves hyperbolic conservation laws on 2D unstructured meshes.",
        subcommands = {
            InitCommand.class,
            RunCommand.class,
            CheckCommand.class,
            ConvergeCommand.class,
            ReportCommand.class,
            MeshCommand.class,
            RiemannCommand.class,
            ListCommand.class,
            CompletionCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class)
public final class Main {
    private static final double SECONDS_BEHIND_FIRST = 3;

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

    final Ranks ranks;

    private Main(Ranks ranks) {
        this.ranks = ranks;
    }

    static {
        // Otherwise Java would connect to whatever DISPLAY names, even to draw in memory.
        System.setProperty("java.awt.headless", "true");
    }

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        Ranks ranks;
        try {
            ranks = Launcher.of(System.getenv()).map(Mpi::start).map(Ranks::new).orElseGet(Ranks::alone);
        } catch (InputException failure) {
            // If the first rank fails too, the launcher ends the others before they repeat its message.
            Ending.await(SECONDS_BEHIND_FIRST, () -> !Launcher.isLaterRank(System.getenv()));
            System.exit(Failures.report(failure, false, err));
            return;
        }
        System.exit(execute(ranks, out, err, args));
    }

    /** Runs one command in this process and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(Ranks.alone(), out, err, args);
    }

    /** As one of several ranks, of which only the first speaks, unless another fails. */
    static int execute(Ranks ranks, PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main(ranks);
        PrintWriter notes = ranks.isFirst() ? err : Ending.silence();
        int status;
        try {
            status = new CommandLine(main)
                    .setOut(ranks.isFirst() ? out : Ending.silence())
                    .setErr(notes)
                    .setExpandAtFiles(false)
                    .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                    .setExecutionStrategy(main::perform)
                    .setParameterExceptionHandler((mistake, given) -> Failures.reportUsage(mistake, notes))
                    .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, parsed, err))
                    .execute(args);
        } catch (Error failure) {
            status = Ending.after(failure, ranks, main.debug, err);
        } finally {
            out.flush();
            err.flush();
        }
        ranks.close();
        return status;
    }

    /** Ranks share only a run. Any other command is the first one's alone. */
    private int perform(ParseResult parsed) {
        return ranks.isFirst() || isRun(parsed) ? new CommandLine.RunLast().execute(parsed) : 0;
    }

    private int report(Exception failure, ParseResult parsed, PrintWriter err) {
        return isRun(parsed) ? Ending.after(failure, ranks, debug, err) : Failures.report(failure, debug, err);
    }

    private static boolean isRun(ParseResult parsed) {
        return parsed.hasSubcommand() && parsed.subcommand().commandSpec().userObject() instanceof RunCommand;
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
