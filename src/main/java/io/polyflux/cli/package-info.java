/** The command line: arguments, the run loop, progress and exit codes. Internal. */
package io.polyflux.cli;
