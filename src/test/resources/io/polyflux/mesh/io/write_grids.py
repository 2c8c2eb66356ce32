"""Has VTK, meshio and GDAL save one grid in each of their forms: write_grids.py FOLDER.

The grid has 4 by 3 cells on [1, 3] x [-1, 3.5], and the node data "bed level" are x + 10 y.
"""

import itertools
import sys

import meshio
import numpy as np
from osgeo import gdal, ogr
from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkIOLegacy as legacy
from vtkmodules import vtkIOXML as xml
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData, vtkRectilinearGrid, vtkStructuredGrid
from vtkmodules.vtkFiltersCore import vtkAppendFilter, vtkStripper, vtkTriangleFilter
from vtkmodules.vtkFiltersGeometry import vtkDataSetSurfaceFilter
from vtkmodules.vtkFiltersParallel import vtkExtractUnstructuredGridPiece
from vtkmodules.vtkIOParallelXML import vtkXMLPUnstructuredGridWriter

FOLDER = sys.argv[1]
X, Y = np.linspace(1, 3, 5), np.linspace(-1, 3.5, 4)
POINTS = np.array([(x, y, 0) for y in Y for x in X])
BED = POINTS[:, 0] + 10 * POINTS[:, 1]
QUADS = np.array([(i, i + 1, i + 6, i + 5) for i in range(15) if i % 5 < 4])
TRIANGLES = np.vstack([QUADS[:, :3], QUADS[:, [0, 2, 3]]])


def named(name, array):
    array.SetName(name)
    return array


def with_data(grid):
    """The bed comes last, after arrays of every awkward kind."""
    count, data = len(POINTS), grid.GetPointData()
    wind = named("wind", numpy_to_vtk(POINTS, deep=True))
    wind.SetComponentName(1, "north")
    wind.GetRange(-1)
    data.SetVectors(wind)
    data.SetScalars(named("colour", numpy_to_vtk(np.full((count, 3), 10, np.uint8), deep=True)))
    data.SetTensors(named("stress", numpy_to_vtk(np.ones((count, 9), np.float32), deep=True)))
    data.SetTCoords(named("uv", numpy_to_vtk(np.ones((count, 2)), deep=True)))
    labels, flags, ids = core.vtkStringArray(), core.vtkBitArray(), core.vtkIdTypeArray()
    for i in range(count):
        labels.InsertNextValue("a b" * 4 * i)
        flags.InsertNextValue(i % 2)
        ids.InsertNextValue(i)
    data.SetGlobalIds(named("id", ids))
    data.AddArray(named("label", labels))
    data.AddArray(named("flag", flags))
    for kind in (np.int8, np.int16, np.uint32, np.int64):
        data.AddArray(named(kind.__name__, numpy_to_vtk(np.arange(count, dtype=kind), deep=True)))
    bed = np.array([grid.GetPoint(i) for i in range(count)]) @ (1, 10, 0)
    data.AddArray(named("bed level", numpy_to_vtk(bed, deep=True)))
    grid.GetFieldData().AddArray(named("TIME", numpy_to_vtk(np.array([1.5]), deep=True)))
    return grid


def through(grid, *filters):
    for kind in filters:
        step = kind()
        step.SetInputData(grid)
        step.Update()
        grid = step.GetOutput()
    return grid


def data_sets():
    image, rectilinear, structured = vtkImageData(), vtkRectilinearGrid(), vtkStructuredGrid()
    image.SetExtent(2, 6, 0, 3, 0, 0)
    image.SetOrigin(0, -1, 0)
    image.SetSpacing(0.5, 1.5, 1)
    rectilinear.SetDimensions(5, 4, 1)
    rectilinear.SetXCoordinates(numpy_to_vtk(X, deep=True))
    rectilinear.SetYCoordinates(numpy_to_vtk(Y, deep=True))
    rectilinear.SetZCoordinates(numpy_to_vtk(np.zeros(1), deep=True))
    structured.SetDimensions(5, 4, 1)
    points = core.vtkPoints()
    points.SetData(numpy_to_vtk(POINTS, deep=True))
    structured.SetPoints(points)
    unstructured = with_data(through(structured, vtkAppendFilter))
    polygons = with_data(through(structured, vtkDataSetSurfaceFilter))
    return {
        "image": with_data(image),
        "rectilinear": with_data(rectilinear),
        "structured": with_data(structured),
        "unstructured": unstructured,
        "polygons": polygons,
        "strips": through(polygons, vtkTriangleFilter, vtkStripper),
    }


def save(writer, grid, name):
    writer.SetInputData(grid)
    writer.SetFileName(f"{FOLDER}/{name}")
    writer.Write()


def with_vtk():
    grids = data_sets()
    for name, grid in grids.items():
        for version, form in itertools.product((42, 51), (1, 2)):
            writer = legacy.vtkDataSetWriter()
            writer.SetFileVersion(version)
            writer.SetFileType(form)
            save(writer, grid, f"grid-{name}-{version}-{form}.vtk")
        for mode, compressor in ((0, 0), (1, 2), (2, 3)):
            writer = xml.vtkXMLDataSetWriter()
            writer.SetDataMode(mode)
            writer.SetCompressorType(compressor)
            save(writer, grid, f"grid-{name}-{mode}.xml")
    pieces, writer = vtkExtractUnstructuredGridPiece(), vtkXMLPUnstructuredGridWriter()
    grids["unstructured"].GetPointData().RemoveArray("flag")
    pieces.SetInputData(grids["unstructured"])
    writer.SetInputConnection(pieces.GetOutputPort())
    writer.SetFileName(f"{FOLDER}/grid-parallel.pvtu")
    writer.SetUseSubdirectory(True)
    writer.SetNumberOfPieces(3)
    writer.SetEndPiece(2)
    writer.SetGhostLevel(1)
    writer.Write()


def with_meshio():
    for binary in (False, True):
        for name in ("vtk42", "vtk51"):
            mesh = meshio.Mesh(POINTS, [("quad", QUADS)], point_data={"bed%20level": BED})
            meshio.write(f"{FOLDER}/grid-meshio-{name}-{binary}.vtk", mesh, file_format=name, binary=binary)


def with_gdal():
    gdal.UseExceptions()
    path = f"{FOLDER}/grid-gdal.slf"
    source = ogr.GetDriverByName("Selafin").CreateDataSource(path)
    nodes = source.CreateLayer("grid", geom_type=ogr.wkbPoint)
    nodes.CreateField(ogr.FieldDefn("bed level", ogr.OFTReal))
    # GDAL loses the value of the last node, so that one is a spare.
    for (x, y, _), bed in [*zip(POINTS, BED), ((9, 9, 0), 0)]:
        feature = ogr.Feature(nodes.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
        feature.SetField(0, float(bed))
        nodes.CreateFeature(feature)
    elements = source.GetLayer(1)
    for corners in TRIANGLES:
        ring = ", ".join(f"{x} {y}" for x, y, _ in POINTS[[*corners, corners[0]]])
        feature = ogr.Feature(elements.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON (({ring}))"))
        elements.CreateFeature(feature)


with_vtk()
with_meshio()
with_gdal()
