function TwoWay_For_2_Template(rf, ctx) {
  if (rf & 1) {
    const _r1 = $r3$.ɵɵgetCurrentView();
    $r3$.ɵɵelementStart(0, "i", 0);
    $r3$.ɵɵtwoWayListener("tipChange", function TwoWay_For_2_Template_i_tipChange_0_listener($event) {
      const field_r2 = $r3$.ɵɵrestoreView(_r1).$implicit;
      $r3$.ɵɵtwoWayBindingSet(field_r2, $event);
      return $r3$.ɵɵresetView($event);
    });
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    const field_r2 = ctx.$implicit;
    $r3$.ɵɵtwoWayProperty("tip", field_r2);
  }
}
…
decls: 3,
vars: 1,
consts: [
  [3, "tipChange", "tip"],
  [3, "tip"]
],
template: function TwoWay_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelementStart(0, "i", 0);
    $r3$.ɵɵtwoWayListener("tipChange", function TwoWay_Template_i_tipChange_0_listener($event) {
      $r3$.ɵɵtwoWayBindingSet(ctx.form.name, $event) || (ctx.form.name = $event);
      return $event;
    });
    $r3$.ɵɵelementEnd();
    $r3$.ɵɵrepeaterCreate(1, TwoWay_For_2_Template, 1, 1, "i", 1, $r3$.ɵɵrepeaterTrackByIdentity);
  }
  if (rf & 2) {
    $r3$.ɵɵtwoWayProperty("tip", ctx.form.name);
    $r3$.ɵɵadvance();
    $r3$.ɵɵrepeater(ctx.fields);
  }
}
