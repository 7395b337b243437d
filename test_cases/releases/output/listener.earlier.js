_listener() { $r3$.ɵɵrestoreView(IDENT); return $r3$.ɵɵresetView(0); }
