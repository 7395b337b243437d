ɵɵtextInterpolate3("", (ctx.a ?? 0) + ctx.b, " ", ctx.a - (ctx.b - 1), " ", (-ctx.a) ** ctx.b);
