function TemplateSanitizers__math_ng_template_1_Template(rf, ctx) {}
…
function TemplateSanitizers_ng_template_2_Template(rf, ctx) {}
…
decls: 3,
vars: 2,
consts: [[3, "href"]],
template: function TemplateSanitizers_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵnamespaceMathML();
    $r3$.ɵɵdomElementStart(0, "math");
    $r3$.ɵɵdomTemplate(1, TemplateSanitizers__math_ng_template_1_Template, 0, 0, "ng-template", 0);
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomTemplate(2, TemplateSanitizers_ng_template_2_Template, 0, 0, "ng-template", 0);
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵdomProperty("href", ctx.a, $r3$.ɵɵsanitizeUrl);
    $r3$.ɵɵadvance();
    $r3$.ɵɵdomProperty("href", ctx.a);
  }
}
