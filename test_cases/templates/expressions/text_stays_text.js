decls: 2,
vars: 1,
consts: [["title", '"`*/']],
template: function TextStaysText_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p", 0);
    $r3$.ɵɵtext(1);
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolate1("'` $ ", "${a}*/", " \\ ");
  }
}
