/** ForkJoin loops, and the ranks that share a run. Internal. */
package io.polyflux.parallel;
