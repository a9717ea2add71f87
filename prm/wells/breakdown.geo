// gmsh -2 breakdown.geo writes breakdown.msh: the rock at x > 0 around a hole of 8.5 inches.
radius = 0.108;
sectors = 39;
rings = 48;
growth = Exp(Pi / sectors); // which makes the cells square
far = radius * growth^rings;

Point(1) = {0, 0, 0};
Point(2) = {0, -radius, 0};
Point(3) = {0, -far, 0};
Line(1) = {2, 3};
Transfinite Curve{1} = rings + 1 Using Progression growth;
half[] = Extrude {{0, 0, 1}, {0, 0, 0}, Pi - 1e-12} {Curve{1}; Layers{sectors}; Recombine;};

Physical Curve("wall", 1) = {Abs(half[3])};
Physical Curve("far", 2) = {Abs(half[2])};
Physical Curve("mirror", 3) = {1, half[0]};
Physical Surface("rock", 1) = {half[1]};
Mesh.MshFileVersion = 2.2;
