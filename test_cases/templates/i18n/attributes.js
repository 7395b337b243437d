decls: 3,
vars: 5,
consts: () => {
  let i18n_0;
  if (typeof ngI18nClosureMode !== "undefined" && ngI18nClosureMode) {
    /**
     * @suppress {msgDescriptions}
     */
    const $message0$ = /* @ts-ignore */ goog.getMsg("/en");
    i18n_0 = $message0$;
  } else {
    /* @ts-ignore */
    i18n_0 = $localize`/en`;
  }
  let i18n_1;
  if (typeof ngI18nClosureMode !== "undefined" && ngI18nClosureMode) {
    /**
     * @desc greeting
     */
    const $message1$ =
      /* @ts-ignore */
      goog.getMsg(
        "Hi {$interpolation} and {$interpolation_1}",
        {"interpolation": "\uFFFD0\uFFFD", "interpolation_1": "\uFFFD1\uFFFD"},
        {original_code: {"interpolation": "{{ a }}", "interpolation_1": "{{ b | fmt }}"}}
      );
    i18n_1 = $message1$;
  } else {
    /* @ts-ignore */
    i18n_1 = $localize`:greeting:Hi ${"\uFFFD0\uFFFD"}:INTERPOLATION: and ${"\uFFFD1\uFFFD"}:INTERPOLATION_1:`;
  }
  return [
    ["title", i18n_1],
    ["href", $r3$.ɵɵsanitizeUrl(i18n_0), 3, "tip", 6, "title"]
  ];
},
template: function Attributes_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelementStart(0, "a", 1);
    $r3$.ɵɵpipe(1, "fmt");
    $r3$.ɵɵi18nAttributes(2, 0);
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵi18nExp(ctx.a)($r3$.ɵɵpipeBind1(1, 3, ctx.b));
    $r3$.ɵɵi18nApply(2);
    $r3$.ɵɵproperty("tip", ctx.a);
  }
}
