// A cylinder of diameter 1 in a far field of radius 12, with n edges round it.
// The file beside this one has curved, third-order triangles: gmsh -2 -order 3 cylinder.geo
DefineConstant[ n = 20 ];
r = 0.5; far = 12;
Point(1) = {0, 0, 0};
Point(2) = {r, 0, 0};   Point(3) = {0, r, 0};   Point(4) = {-r, 0, 0};   Point(5) = {0, -r, 0};
Point(6) = {far, 0, 0}; Point(7) = {0, far, 0}; Point(8) = {-far, 0, 0}; Point(9) = {0, -far, 0};
Circle(1) = {2, 1, 3}; Circle(2) = {3, 1, 4}; Circle(3) = {4, 1, 5}; Circle(4) = {5, 1, 2};
Circle(5) = {6, 1, 7}; Circle(6) = {7, 1, 8}; Circle(7) = {8, 1, 9}; Circle(8) = {9, 1, 6};
Transfinite Curve{1:4} = n / 4 + 1;
Curve Loop(1) = {5:8}; Curve Loop(2) = {1:4}; Plane Surface(1) = {1, 2};

// Cells grow with their distance from the centre.
Field[1] = MathEval;
Field[1].F = Sprintf("%g * Sqrt(x^2 + y^2)", 2.2 * Pi / n);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

Physical Curve("cylinder") = {1:4};
Physical Curve("far") = {5:8};
Physical Surface("fluid") = {1};
