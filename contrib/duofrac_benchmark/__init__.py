"""Speed, memory and scaling of duofrac, as ratios within one run."""
