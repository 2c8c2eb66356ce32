"""Probes a frame with VTK at points inside each of its cells. Usage: probe_vtu.py FILE ARRAY...

Prints a line for each point: x, y, the first array as the cell's shape functions give it there, and the first
component of each array as the probe finds it. meshio must read the file too.
"""
import sys

import meshio
from vtkmodules.vtkCommonCore import reference, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkStaticCellLocator
from vtkmodules.vtkFiltersCore import vtkProbeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

INSIDE = [(0.21, 0.33, 0), (0.83, 0.07, 0), (0.06, 0.79, 0), (0.04, 0.05, 0), (0.47, 0.44, 0)]

path, *names = sys.argv[1:]
reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(path)
reader.Update()
grid = reader.GetOutput()
assert len(meshio.read(path).point_data[names[0]]) == grid.GetNumberOfPoints()

first = grid.GetPointData().GetArray(names[0])
interpolated = []
points = vtkPoints()
points.SetDataTypeToDouble()
for index in range(grid.GetNumberOfCells()):
    cell = grid.GetCell(index)
    assert cell.GetCellType() in (69, 70)
    for parametric in INSIDE:
        place = [0.0] * 3
        weights = [0.0] * cell.GetNumberOfPoints()
        cell.EvaluateLocation(reference(0), parametric, place, weights)
        interpolated.append(sum(weight * first.GetTuple1(cell.GetPointId(k)) for k, weight in enumerate(weights)))
        points.InsertNextPoint(place)

targets = vtkPolyData()
targets.SetPoints(points)
probe = vtkProbeFilter()
probe.SetInputData(targets)
probe.SetSourceData(grid)
# The default search walks from the nearest point to the cells that share it, and these cells share none.
probe.SetCellLocatorPrototype(vtkStaticCellLocator())
probe.Update()
found = probe.GetOutput().GetPointData()
for index in range(points.GetNumberOfPoints()):
    assert found.GetArray("vtkValidPointMask").GetTuple1(index) == 1
    probed = (found.GetArray(name).GetComponent(index, 0) for name in names)
    print(*points.GetPoint(index)[:2], interpolated[index], *probed)
