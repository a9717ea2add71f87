# What the six cases of You and Yoshioka share: their box, boundaries, rock and notch.

set Dimension = 2

subsection Domain
  set Lower corner     = 0, -300
  set Upper corner     = 450, 300
  set Finest cell size = 0.5
end

subsection Boundaries
  set Roller  = left, right
  set Drained = right, bottom, top
end

subsection Rock
  set Young modulus = 17e9
  set Poisson ratio = 0.2
  set Permeability  = 1e-19
end

subsection Leak-off
  set Shape factor = 0
end

subsection Fluid
  set Viscosity = 1e-2
end

subsection Initial cracks
  set Segments = 0, 0, 10, 0
end

subsection Injection
  set Locations = 0, 0
  set Rates     = 1e-3
end

subsection Time
  set First step = 10
  set Time step  = 1
end
