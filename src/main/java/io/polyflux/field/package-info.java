/** Quantities that the user gives over the domain or over time, and how they go onto cells. Internal. */
package io.polyflux.field;
