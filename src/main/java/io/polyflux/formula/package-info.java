/** The formula language of case files, which can compute a number from x, y and t and do nothing else. Internal. */
package io.polyflux.formula;
