const $footer$ = ["footer"];
const $notes$ = ["note"];
const $heading$ = ["first", "second"];
…
function Tabs_ContentQueries(rf, ctx, dirIndex) {
  if (rf & 1) {
    $r3$.ɵɵcontentQuerySignal(dirIndex, ctx.footer, $footer$, 5)(dirIndex, ctx.notes, $notes$, 5);
    $r3$.ɵɵcontentQuery(dirIndex, $heading$, 7)(dirIndex, Tab, 4, ElementRef);
  }
  if (rf & 2) {
    $r3$.ɵɵqueryAdvance(2);
    let $t$;
    $r3$.ɵɵqueryRefresh($t$ = $r3$.ɵɵloadQuery()) && (ctx.heading = $t$.first);
    $r3$.ɵɵqueryRefresh($t$ = $r3$.ɵɵloadQuery()) && (ctx.tabs = $t$);
  }
}
