# Writes conway.txt: gap -q -b -r conway.g > conway.txt
SetPrintFormattingStatus("*stdout*", false);
Print("# Conway polynomials computed by Richard Parker, Frank Luebeck, Kate Minola,\n",
      "# John Bray and others, from Luebeck's tables as GAP distributes them.\n",
      "# Written by conway.g. Each line is: p, degree n, and the value at p of the\n",
      "# polynomial without its leading term, with coefficients in [0, p).\n");
for p in Primes do
  ConwayPolynomial(p, 4);  # loads the tables for p
  for n in [4 .. 409] do
    if p^n > 65536 and IsBound(CONWAYPOLDATA[p][n]) then
      digits := List(CoefficientsOfUnivariatePolynomial(ConwayPolynomial(p, n)), IntFFE);
      Print(p, " ", n, " ", ValuePol(digits, p) - p^n, "\n");
    fi;
  od;
od;
QUIT;
