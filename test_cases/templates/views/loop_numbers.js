function LoopNumbers_For_7_Template_b_click_0_listener() {
  const ɵ$index_13_r4 = $r3$.ɵɵrestoreView(_r3).$index;
  const ctx_r4 = $r3$.ɵɵnextContext();
  return $r3$.ɵɵresetView(ctx_r4.rows[ɵ$index_13_r4] = 1);
}
