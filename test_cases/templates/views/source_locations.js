decls: 4,
vars: 0,
template: function SourceLocations_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵdomElement(1, "b");
    $r3$.ɵɵdomElementContainerStart(2);
    $r3$.ɵɵdomElement(3, "i");
    $r3$.ɵɵdomElementContainerEnd();
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵattachSourceLocations("source_locations.ts", [
      [0, 73, 4, 4],
      [1, 83, 5, 6],
      [3, 111, 6, 20]
    ]);
  }
}
