$i0$.ɵɵtextInterpolate1("", $ctx$.count, " new");
