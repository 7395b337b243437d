decls: 4,
vars: 0,
consts: () => {
  let i18n_0;
  if (typeof ngI18nClosureMode !== "undefined" && ngI18nClosureMode) {
    /**
     * @desc `c` \ d
     * @meaning a:b
     */
    const $message0$ = /* @ts-ignore */ goog.getMsg(":x `y` \\ $");
    i18n_0 = $message0$;
  } else {
    /* @ts-ignore */
    i18n_0 = $localize`:a\:b|\`c\` \\ d::x \`y\` \\ $`;
  }
  let i18n_1;
  if (typeof ngI18nClosureMode !== "undefined" && ngI18nClosureMode) {
    /**
     * @suppress {msgDescriptions}
     */
    const $message1$ =
      /* @ts-ignore */
      goog.getMsg(":starts with a colon");
    i18n_1 = $message1$;
  } else {
    /* @ts-ignore */
    i18n_1 = $localize`\:starts with a colon`;
  }
  return [i18n_0, i18n_1];
},
template: function Escapes_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵi18n(1, 0);
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomElementStart(2, "p");
    $r3$.ɵɵi18n(3, 1);
    $r3$.ɵɵdomElementEnd();
  }
}
