function Namespaces_Conditional_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵnamespaceSVG();
    $r3$.ɵɵdomElement(0, "g");
  }
}
…
decls: 6,
vars: 1,
template: function Namespaces_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵnamespaceSVG();
    $r3$.ɵɵdomElementStart(0, "svg");
    $r3$.ɵɵconditionalCreate(1, Namespaces_Conditional_1_Template, 1, 0, "g");
    $r3$.ɵɵdomElementStart(2, "foreignObject");
    $r3$.ɵɵnamespaceHTML();
    $r3$.ɵɵdomElement(3, "p");
    $r3$.ɵɵdomElementEnd()();
    $r3$.ɵɵnamespaceMathML();
    $r3$.ɵɵdomElementStart(4, "math");
    $r3$.ɵɵdomElement(5, "mi");
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵconditional(ctx.a ? 1 : -1);
  }
}
