decls: 4,
vars: 0,
consts: [["[b]", "c"]],
template: function NonBindable_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵdisableBindings();
    $r3$.ɵɵtext(1, "{{ a }} ");
    $r3$.ɵɵdomElement(2, "i", 0);
    $r3$.ɵɵenableBindings();
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomElement(3, "p");
  }
}
