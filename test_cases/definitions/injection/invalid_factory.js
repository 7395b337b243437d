function Labelled_Factory($t$) {
  $r3$.ɵɵinvalidFactory();
}
