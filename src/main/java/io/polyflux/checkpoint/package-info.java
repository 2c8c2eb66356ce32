/** What a run carries from step to step, as named sections, and the file that holds them. Internal. */
package io.polyflux.checkpoint;
