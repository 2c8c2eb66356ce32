// A floor that turns up by 15 degrees at the origin.
// gmsh -2 wedge.geo
DefineConstant[ h = 0.025 ];
Point(1) = {-0.25, 0, 0, h}; Point(2) = {0, 0, 0, h}; Point(3) = {1, Tan(15 * Pi / 180), 0, h};
Point(4) = {1, 1.15, 0, h}; Point(5) = {-0.25, 1.15, 0, 3 * h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 1};
Curve Loop(1) = {1:5}; Plane Surface(1) = {1};

Physical Curve("floor") = {1};
Physical Curve("wedge") = {2};
Physical Curve("far") = {3:5};
Physical Surface("air") = {1};
