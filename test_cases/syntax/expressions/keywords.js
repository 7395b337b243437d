ɵɵtextInterpolate2("", ctx.a.if + ctx.a?.let + ctx.a.null, " ", typeof ctx.a in ctx.a);
