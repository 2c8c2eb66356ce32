/** The files of a run: frames, tables, checkpoints and the summary, and the folder that holds them. Internal. */
package io.polyflux.output;
