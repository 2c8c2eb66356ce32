/** Quantities that the user gives over the domain. Internal. */
package io.polyflux.field;
