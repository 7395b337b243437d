decls: 5,
vars: 6,
consts: [
  [3, "href", "innerHTML"],
  ["srcdoc", $r3$.ɵɵtrustConstantHtml`<b>`, 3, "src"],
  ["src", $r3$.ɵɵtrustConstantResourceUrl`/fixed`]
],
template: function Sanitizers_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "a", 0)(1, "iframe", 1)(2, "embed", 2);
    $r3$.ɵɵnamespaceSVG();
    $r3$.ɵɵdomElementStart(3, "svg");
    $r3$.ɵɵdomElement(4, "a");
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵdomProperty("href", ctx.a, $r3$.ɵɵsanitizeUrl)("innerHTML", ctx.a, $r3$.ɵɵsanitizeHtml);
    $r3$.ɵɵattribute("style", ctx.a, $r3$.ɵɵsanitizeStyle);
    $r3$.ɵɵadvance();
    $r3$.ɵɵdomProperty("src", ctx.a, $r3$.ɵɵsanitizeResourceUrl);
    $r3$.ɵɵattribute("sandbox", ctx.a, $r3$.ɵɵvalidateAttribute);
    $r3$.ɵɵadvance(3);
    $r3$.ɵɵattribute("href", ctx.a, $r3$.ɵɵsanitizeUrl, "xlink");
  }
}
