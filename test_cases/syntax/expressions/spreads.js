const $object$ = $x$ => ({...$x$, b: 1});
const $array$ = $x$ => [0, ...$x$];
…
ctx.f($r3$.ɵɵpureFunction1(1, $object$, ctx.a), $r3$.ɵɵpureFunction1(3, $array$, ctx.a), ...ctx.a)
