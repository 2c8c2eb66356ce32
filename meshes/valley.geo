// A reservoir (x < 16) that opens into a valley with two bridge piers.
// gmsh -2 valley.geo
DefineConstant[ h = 0.7 ];
Point(1) = {0, 0, 0, h};   Point(2) = {16, 0, 0, h};  Point(3) = {75, 0, 0, h};
Point(4) = {75, 30, 0, h}; Point(5) = {16, 30, 0, h}; Point(6) = {0, 30, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4};
Line(4) = {4, 5}; Line(5) = {5, 6}; Line(6) = {6, 1};
Line(7) = {2, 5};
For k In {0:1}
  n = 10 + 10 * k; y = 8 + 14 * k;
  Point(n) = {62, y, 0, h}; Point(n + 1) = {63.5, y, 0, h}; Point(n + 2) = {60.5, y, 0, h};
  Circle(n) = {n + 1, n, n + 2}; Circle(n + 1) = {n + 2, n, n + 1};
  Curve Loop(n) = {n, n + 1};
EndFor
Curve Loop(1) = {1, 7, 5, 6};  Plane Surface(1) = {1};
Curve Loop(2) = {2, 3, 4, -7}; Plane Surface(2) = {2, 10, 20};
Physical Curve("banks") = {1, 2, 4, 5, 6};
Physical Curve("piers") = {10, 11, 20, 21};
Physical Curve("outlet") = {3};
Physical Surface("reservoir") = {1};
Physical Surface("valley") = {2};
