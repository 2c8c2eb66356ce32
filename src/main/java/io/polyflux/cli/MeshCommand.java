package io.polyflux.cli;

import picocli.CommandLine.Command;

/** {@code polyflux mesh}, which only groups its subcommands. */
@Command(
        name = "mesh",
        description = "Work with mesh files.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {MeshInfoCommand.class, MeshConvertCommand.class})
final class MeshCommand {}
