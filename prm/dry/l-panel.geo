// gmsh -2 l-panel.geo writes l-panel.msh: a square of 0.5 m without its lower right quarter.
x[] = {0, 0.25, 0.45, 0.5};
cells[] = {10, 8, 2};
For i In {0 : 3}
  Point(1 + i) = {x[i], 0.25, 0};
EndFor
For i In {0 : 2}
  Line(1 + i) = {1 + i, 2 + i};
  Transfinite Curve{1 + i} = cells[i] + 1;
EndFor
leg[] = Extrude {0, -0.25, 0} {Curve{1}; Layers{10}; Recombine;};
Extrude {0, 0.25, 0} {Curve{1 : 3}; Layers{10}; Recombine;}

Physical Curve("foot", 1) = {leg[0]};
Physical Curve("load", 2) = {3};
Physical Surface("concrete", 1) = Surface{:};
Mesh.MshFileVersion = 2.2;
