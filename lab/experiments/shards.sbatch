#!/bin/sh
# Runs `pram sweep` or `pram verify` as a Slurm job array, one shard to a task:
#
#   PRAM=build/pram sbatch --array=0-15 lab/experiments/shards.sbatch verify --out DIR
#
# Every node must see DIR and the program. The same line again runs only what is missing.
#SBATCH --job-name=pram
#SBATCH --output=pram-%A_%a.out
set -eu

: "${SLURM_ARRAY_TASK_ID:?submit this script with sbatch --array=0-N}"
if [ "$SLURM_ARRAY_TASK_MIN" -ne 0 ] ||
   [ "$SLURM_ARRAY_TASK_COUNT" -ne $((SLURM_ARRAY_TASK_MAX + 1)) ]; then
  echo "the array must be 0-N without gaps, or cells would be left out" >&2
  exit 2
fi
exec "${PRAM:-pram}" "$@" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}"
