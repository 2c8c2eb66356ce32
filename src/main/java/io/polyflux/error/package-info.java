/** The failures that cross packages, such as bad input and a breakdown, and the check of the heap. Internal. */
package io.polyflux.error;
