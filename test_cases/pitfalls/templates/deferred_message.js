if (rf & 1) {
  $r3$.ɵɵi18n(0, 0, 1);
}
if (rf & 2) {
  const $parent$ = $r3$.ɵɵnextContext();
  $r3$.ɵɵi18nExp($parent$.later);
  $r3$.ɵɵi18nApply(0);
}
