/** The formats that a GIS opens: UGRID NetCDF for meshes, and GeoTIFF for maps. Internal. */
package io.polyflux.output.gis;
