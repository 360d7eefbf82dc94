"""Time h_6[h_6] in Sage. Print a line when the clock starts, then the seconds and the terms."""

import time

from sage.all__sagemath_combinat import QQ, SymmetricFunctions

functions = SymmetricFunctions(QQ)
schur, complete = functions.schur(), functions.complete()
schur(complete[2](complete[2]))  # loads the libraries
print("started", flush=True)
start = time.perf_counter()
# Going through the complete basis is several times faster than schur[6](schur[6]).
expansion = schur(complete[6](complete[6]))
print(time.perf_counter() - start, len(expansion), flush=True)
