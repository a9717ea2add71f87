"""The command line."""

import argparse

from duofrac_docs.tables import record

from .scaling import cluster, krylov, length, ranks
from .speed import bandwidth, field, release, schemes, sneddon

PARTS = {part.__name__: part for part in (release, field, schemes, sneddon, bandwidth, length,
                                          ranks, krylov, cluster)}

parser = argparse.ArgumentParser(prog="contrib/benchmark")
parser.add_argument("parts", nargs="*", metavar="PART",
                    help=f"any of {', '.join(PARTS)}; all by default")
names = parser.parse_args().parts or list(PARTS)
if unknown := set(names) - set(PARTS):
    parser.error(f"there is no part {', '.join(unknown)}. Choose from {', '.join(PARTS)}")
for name in names:
    print(f"\n{name}: {PARTS[name].__doc__}", flush=True)
    for labels, values in PARTS[name]():
        record(name, labels, values)
