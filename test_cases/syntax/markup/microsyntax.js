const $item$ = ctx.$implicit;
const $all$ = ctx.eachOf;
const $i$ = ctx.index;
…
consts: [[__AttributeMarker.Template__, "each", "eachOf", "eachBy"]],
