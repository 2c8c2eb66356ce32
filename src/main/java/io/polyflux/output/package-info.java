/** The files of a run: VTK frames, gauges and the summary, and the folder that holds them. Internal. */
package io.polyflux.output;
