ɵɵtextInterpolate((ctx.a ?? 0) + ctx.b);
