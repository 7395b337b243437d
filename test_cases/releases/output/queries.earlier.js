ɵɵviewQuerySignal(ctx.first, IDENT, 5);
$r3$.ɵɵviewQuerySignal(ctx.second, IDENT, 5);
