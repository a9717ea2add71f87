# The method as published. doc/theory.md says what each entry changes.

subsection Phase field
  set Driving force   = published
  set Compensate mesh = false
end

# The paper gives no value for the threshold. One near 1 serves its method best.
subsection Crack flow
  set Threshold    = 0.99
  set Conductivity = published
  set Lag          = published
end

# Every step has the length that the case gives.
subsection Time
  set Tolerance   = 1
  set Tip advance = 10
end

# The paper's split gives the same results and takes many times as long. To use it, set
# Solver/Coupling = fixed stress.

# These cases state Gc before the mesh has added to it, so their sharp crack is that of the case
# that they include.
subsection Verification
  set Reference solution = false
end
