function StructuralOddities_i_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "i");
  }
}
…
function StructuralOddities_i_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "i");
  }
}
…
decls: 2,
vars: 0,
template: function StructuralOddities_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomTemplate(0, StructuralOddities_i_0_Template, 1, 0, "i")(
      1,
      StructuralOddities_i_1_Template,
      1,
      0,
      "i"
    );
  }
}
