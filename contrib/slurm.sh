#!/usr/bin/env bash
# sbatch contrib/slurm.sh CASE.prm [--set "Section/Name=value"]...
# Submit it again after the time limit, and the run goes on where it stopped.
# Give each rank about 50,000 unknowns: see the column dofs of statistics.csv.
#SBATCH --job-name=duofrac
#SBATCH --ntasks=64
#SBATCH --mem-per-cpu=2G
#SBATCH --time=12:00:00
# Five minutes before the limit, the run writes a checkpoint and stops.
#SBATCH --signal=USR1@300

export OPENBLAS_NUM_THREADS=1
exec srun "${DUOFRAC:-duofrac}" "$@" --set "Checkpoints/Resume=auto"
