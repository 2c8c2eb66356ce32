/** Readers of tables, outlines and rasters. Internal. */
package io.polyflux.field.io;
