// The Monai wave tank, meshed finest in the gully. gmsh -2 monai.geo; -clscale 3 gives a coarse mesh.
Point(1) = {0, 0, 0};  Point(2) = {5.488, 0, 0};  Point(3) = {5.488, 3.402, 0};  Point(4) = {0, 3.402, 0};
Line(1) = {1, 2};  Line(2) = {2, 3};  Line(3) = {3, 4};  Line(4) = {4, 1};
Curve Loop(1) = {1:4};  Plane Surface(1) = {1};
Physical Curve("walls") = {1:3};
Physical Curve("sea") = {4};
Physical Surface("tank") = {1};

// From the island to the coast.
Field[1] = Box;
Field[1].XMin = 3;  Field[1].XMax = 5.3;  Field[1].YMin = 0.7;  Field[1].YMax = 2.9;
Field[1].VIn = 0.025;  Field[1].VOut = 0.06;  Field[1].Thickness = 0.6;
// The gully.
Field[2] = Box;
Field[2].XMin = 4.8;  Field[2].XMax = 5.25;  Field[2].YMin = 1.65;  Field[2].YMax = 2.35;
Field[2].VIn = 0.01;  Field[2].VOut = 0.06;  Field[2].Thickness = 0.4;
Field[3] = Min;
Field[3].FieldsList = {1, 2};
Background Field = 3;
Mesh.MeshSizeExtendFromBoundary = 0;
