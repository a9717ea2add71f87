// gmsh -2 unstructured.geo writes unstructured.msh: irregular quadrilaterals, 4 m wide in the middle.
Point(1) = {-1500, -1500, 0};
Point(2) = {1500, -1500, 0};
Point(3) = {1500, 1500, 0};
Point(4) = {-1500, 1500, 0};
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
EndFor
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Physical Curve("outside", 1) = {1:4};
Physical Surface("rock", 1) = {1};

Field[1] = MathEval;
Field[1].F = "max(7.2, 0.8 * (sqrt(x^2 + 6 * y^2) - 45))";
Background Field = 1;
Mesh.MeshSizeMax = 600;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Mesh.RecombineAll = 1;
Mesh.SubdivisionAlgorithm = 1;
Mesh.MshFileVersion = 2.2;
