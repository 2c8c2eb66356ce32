/** ForkJoin loops. Internal. */
package io.polyflux.parallel;
