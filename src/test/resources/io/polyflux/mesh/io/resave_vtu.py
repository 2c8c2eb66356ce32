"""Saves a .vtu file again in every layout that VTK or meshio offers: resave_vtu.py vtk|meshio FILE FOLDER."""

import itertools
import sys


def with_vtk(path, folder):
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    ascii, inline, appended = range(3)
    modes = [(ascii, False), (inline, False), (appended, False), (appended, True)]
    for i, ((mode, base64), zlib, order, header) in enumerate(itertools.product(modes, (0, 1), (0, 1), (32, 64))):
        writer = vtkXMLUnstructuredGridWriter()
        writer.SetInputData(reader.GetOutput())
        writer.SetFileName(f"{folder}/vtk-{i}.vtu")
        writer.SetDataMode(mode)
        writer.SetEncodeAppendedData(base64)
        writer.SetCompressorType(zlib)
        writer.SetByteOrder(order)
        writer.SetHeaderType(header)
        writer.Write()


def with_meshio(path, folder):
    import meshio

    mesh = meshio.read(path)
    for i, (compression, header) in enumerate(itertools.product((None, "zlib"), ("UInt32", "UInt64"))):
        meshio.vtu.write(f"{folder}/meshio-{i}.vtu", mesh, compression=compression, header_type=header)


{"vtk": with_vtk, "meshio": with_meshio}[sys.argv[1]](*sys.argv[2:])
