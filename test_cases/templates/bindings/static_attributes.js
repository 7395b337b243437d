decls: 3,
vars: 1,
consts: [
  [
    "ngProjectAs",
    "b[c]",
    "id",
    "x",
    5,
    ["b", "c", ""],
    1,
    "k",
    "l",
    2,
    "font-size",
    "1px",
    "background",
    "url(a;b)",
    3,
    "click",
    "tip"
  ],
  [0, "xlink", "href", "#u"]
],
template: function StaticAttributes_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelementStart(0, "i", 0);
    $r3$.ɵɵlistener("click", function StaticAttributes_Template_i_click_0_listener() {
      return ctx.a();
    });
    $r3$.ɵɵelementEnd();
    $r3$.ɵɵnamespaceSVG();
    $r3$.ɵɵelementStart(1, "svg");
    $r3$.ɵɵelement(2, "use", 1);
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵproperty("tip", ctx.a);
  }
}
