function DomOnly_ng_template_2_Template(rf, ctx) {}
…
decls: 3,
vars: 3,
consts: [[3, "click", "for", "tabindex"]],
template: function DomOnly_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "label", 0);
    $r3$.ɵɵdomListener("click", function DomOnly_Template_label_click_0_listener() {
      return ctx.a();
    });
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomElementContainerStart(1);
    $r3$.ɵɵdomTemplate(2, DomOnly_ng_template_2_Template, 0, 0, "ng-template");
    $r3$.ɵɵdomElementContainerEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵdomProperty("htmlFor", ctx.a)("tabIndex", ctx.a);
    $r3$.ɵɵattribute("aria-label", ctx.a);
  }
}
