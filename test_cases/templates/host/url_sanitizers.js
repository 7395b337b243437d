hostVars: 4,
hostBindings: function UrlSanitizers_HostBindings(rf, ctx) {
  if (rf & 2) {
    $r3$.ɵɵdomProperty("innerHTML", ctx.a, $r3$.ɵɵsanitizeHtml);
    $r3$.ɵɵattribute("href", ctx.a, $r3$.ɵɵsanitizeUrlOrResourceUrl)(
      "src",
      ctx.a,
      $r3$.ɵɵsanitizeUrlOrResourceUrl
    )("sandbox", ctx.a, $r3$.ɵɵvalidateAttribute);
  }
}
