// A round lake of radius 100 m: triangles in the west, quadrilaterals in the east.
// gmsh -2 lake.geo
DefineConstant[ h = 6 ];
Point(1) = {0, 0, 0, h};
Point(2) = {100, 0, 0, h};  Point(3) = {0, 100, 0, h};
Point(4) = {-100, 0, 0, h}; Point(5) = {0, -100, 0, h};
Circle(1) = {2, 1, 3}; Circle(2) = {3, 1, 4}; Circle(3) = {4, 1, 5}; Circle(4) = {5, 1, 2};
Line(5) = {5, 3};
Curve Loop(1) = {2, 3, 5};  Plane Surface(1) = {1};
Curve Loop(2) = {4, 1, -5}; Plane Surface(2) = {2};
Recombine Surface{2};
Physical Curve("shore") = {1:4};
Physical Surface("lake") = {1, 2};
