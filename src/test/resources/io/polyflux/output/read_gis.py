"""Prints, as JSON, what QGIS finds in each output folder's solution.nc, and GDAL in its maps."""
import json
import math
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from osgeo import gdal
from qgis.core import QgsApplication, QgsMesh, QgsMeshDatasetIndex, QgsMeshLayer, QgsRasterLayer

gdal.UseExceptions()


def number(value):
    return "NaN" if math.isnan(value) else value


def read_group(provider, group, faces):
    about = provider.datasetGroupMetadata(group)
    frames = [QgsMeshDatasetIndex(group, frame) for frame in range(provider.datasetCount(group))]
    return about.name(), {
        "seconds": [3600 * provider.datasetMetadata(frame).time() for frame in frames],
        "last": [number(value) for value in provider.datasetValues(frames[-1], 0, faces).values()],
    }


def read_map(path):
    raster = gdal.Open(path)
    band = raster.GetRasterBand(1)
    return {
        "system": QgsRasterLayer(path).crs().toProj(),
        "transform": raster.GetGeoTransform(),
        "columns": raster.RasterXSize,
        "values": ["NaN" if value == band.GetNoDataValue() else value for value in band.ReadAsArray().ravel().tolist()],
    }


def read_folder(folder):
    layer = QgsMeshLayer(os.path.join(folder, "solution.nc"), "results", "mdal")
    assert layer.isValid(), "QGIS cannot open the mesh"
    provider = layer.dataProvider()
    mesh = QgsMesh()
    provider.populateMesh(mesh)
    groups = range(provider.datasetGroupCount())
    return {
        "system": layer.crs().toProj(),
        "start": provider.datasetGroupMetadata(0).referenceTime().toString("yyyy-MM-ddThh:mm:ss"),
        "faces": [[[mesh.vertex(node).x(), mesh.vertex(node).y()] for node in mesh.face(face)]
                  for face in range(mesh.faceCount())],
        "groups": dict(read_group(provider, group, mesh.faceCount()) for group in groups),
        "maps": {name[:-4]: read_map(os.path.join(folder, name)) for name in os.listdir(folder) if name.endswith(".tif")},
    }


application = QgsApplication([], False)
application.initQgis()
json.dump([read_folder(folder) for folder in sys.argv[1:]], sys.stdout)
application.exitQgis()
