// The front of a cylinder of radius 1, in quadrilaterals that follow its bow shock: the mesh that breeds a carbuncle.
// gmsh -2 blunt-body.geo
DefineConstant[ around = 120, across = 24 ];
Point(1) = {0, 0, 0};
Point(2) = {0, 1, 0}; Point(3) = {-1, 0, 0}; Point(4) = {0, -1, 0};
Point(5) = {0, 3, 0}; Point(6) = {-1.7, 0, 0}; Point(7) = {0, -3, 0};
Circle(1) = {2, 1, 3}; Circle(2) = {3, 1, 4};
Ellipse(3) = {5, 1, 5, 6}; Ellipse(4) = {6, 1, 7, 7};
Line(5) = {2, 5}; Line(6) = {4, 7};
Curve Loop(1) = {5, 3, 4, -6, -2, -1}; Plane Surface(1) = {1};
Transfinite Curve{1:4} = around / 2 + 1;
Transfinite Curve{5, 6} = across + 1;
Transfinite Surface{1} = {2, 5, 7, 4};
Recombine Surface{1};

Physical Curve("body") = {1, 2};
Physical Curve("far") = {3, 4};
Physical Curve("exit") = {5, 6};
Physical Surface("air") = {1};
