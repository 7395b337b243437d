function TemplateReferences_ng_template_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const item_r2 = ctx.$implicit;
    const n_r3 = ctx.count;
    $r3$.ɵɵtextInterpolate2("", item_r2, " ", n_r3);
  }
}
…
decls: 3,
vars: 1,
consts: [
  ["row", "", "hint", "tip"],
  [3, "tipChange", "tip"]
],
template: function TemplateReferences_Template(rf, ctx) {
  if (rf & 1) {
    const _r1 = $r3$.ɵɵgetCurrentView();
    $r3$.ɵɵtemplate(
      0,
      TemplateReferences_ng_template_0_Template,
      1,
      2,
      "ng-template",
      1,
      0,
      $r3$.ɵɵtemplateRefExtractor
    );
    $r3$.ɵɵlistener("tipChange", function TemplateReferences_Template_ng_template_tipChange_0_listener() {
      $r3$.ɵɵrestoreView(_r1);
      const row_r4 = $r3$.ɵɵreference(1);
      const hint_r5 = $r3$.ɵɵreference(2);
      return $r3$.ɵɵresetView(ctx.a(row_r4, hint_r5));
    });
  }
  if (rf & 2) {
    $r3$.ɵɵproperty("tip", ctx.a);
  }
}
