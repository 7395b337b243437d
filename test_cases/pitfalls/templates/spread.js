const $object$ = …a0… => ({ ...a0, n: 1 });
const $array$ = …a0… => [0, ...a0];
…
ctx.show($r3$.ɵɵpureFunction1(1, $object$, ctx.base), $r3$.ɵɵpureFunction1(3, $array$, ctx.rest))
