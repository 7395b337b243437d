ɵɵviewQuerySignal(ctx.first, IDENT, 5)(ctx.second, IDENT, 5);
