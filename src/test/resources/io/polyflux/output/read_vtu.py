"""Prints a .vtu file as JSON, as VTK or meshio reads it: read_vtu.py vtk|meshio FILE."""

import json
import sys


def cell(kind, nodes, scalar, vector):
    return {"type": kind, "nodes": nodes, "scalar": scalar, "vector": vector}


def with_vtk(path):
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    scalar = grid.GetCellData().GetArray("scalar")
    vector = grid.GetCellData().GetArray("vector")
    cells = []
    for i in range(grid.GetNumberOfCells()):
        ids = grid.GetCell(i).GetPointIds()
        nodes = [ids.GetId(k) for k in range(ids.GetNumberOfIds())]
        cells.append(cell(grid.GetCellType(i), nodes, scalar.GetValue(i), vector.GetTuple(i)))
    points = [value for i in range(grid.GetNumberOfPoints()) for value in grid.GetPoint(i)]
    return grid.GetFieldData().GetArray("TimeValue").GetValue(0), points, cells


def with_meshio(path):
    import meshio

    mesh = meshio.read(path)
    kinds = {"triangle": 5, "polygon": 7, "quad": 9}
    cells = [
        cell(kinds[block.type], *row)
        for block, scalar, vector in zip(mesh.cells, mesh.cell_data["scalar"], mesh.cell_data["vector"])
        for row in zip(block.data.tolist(), scalar.tolist(), vector.tolist())
    ]
    return mesh.field_data["TimeValue"].item(), mesh.points.ravel().tolist(), cells


time, points, cells = {"vtk": with_vtk, "meshio": with_meshio}[sys.argv[1]](sys.argv[2])
print(json.dumps({"time": time, "points": points, "cells": cells}))
