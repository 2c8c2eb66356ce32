// A reach of a river, and a village behind a levee, in UTM metres.
// gmsh -2 village.geo
DefineConstant[ h = 11, fine = 5 ];
X = 480000;  Y = 6000000;
Point(1) = {X, Y, 0, h};              Point(2) = {X + 600, Y, 0, h};
Point(3) = {X + 600, Y + 300, 0, 2 * h};  Point(4) = {X, Y + 300, 0, 2 * h};
Line(1) = {1, 2};  Line(2) = {2, 3};  Line(3) = {3, 4};  Line(4) = {4, 1};

// The levee runs from high ground to high ground, along three sides of the village.
Point(5) = {X + 140, Y + 265, 0, h};     Point(6) = {X + 180, Y + 160, 0, fine};
Point(7) = {X + 420, Y + 160, 0, fine};  Point(8) = {X + 460, Y + 265, 0, h};
Point(9) = {X + 380, Y + 265, 0, fine};  Point(10) = {X + 220, Y + 265, 0, fine};
Line(5) = {6, 5};  Line(6) = {7, 6};  Line(7) = {8, 7};  Line(8) = {8, 9};  Line(9) = {9, 10};  Line(10) = {10, 5};

Curve Loop(1) = {1:4};  Curve Loop(2) = {-5, -6, -7, 8, 9, 10};
Plane Surface(1) = {1, 2};  Plane Surface(2) = {2};
Physical Curve("upstream") = {4};
Physical Curve("downstream") = {2};
Physical Curve("hills") = {1, 3};
Physical Curve("levee") = {5:7};
Physical Surface("valley") = {1};
Physical Surface("village") = {2};
