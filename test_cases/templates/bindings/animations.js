decls: 2,
vars: 0,
consts: [[3, "click"]],
template: function Animations_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p", 0);
    $r3$.ɵɵanimateLeave(function Animations_Template_animateleave_cb() {
      return ctx.a;
    });
    $r3$.ɵɵanimateEnter("in");
    $r3$.ɵɵdomListener("click", function Animations_Template_p_click_0_listener() {
      return ctx.a();
    });
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomElementStart(1, "p");
    $r3$.ɵɵanimateLeaveListener(function Animations_Template_p_animateleave_1_listener($event) {
      return ctx.a($event);
    });
    $r3$.ɵɵdomElementEnd();
  }
}
