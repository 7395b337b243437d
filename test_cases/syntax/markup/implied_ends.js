ɵɵdomElementStart(0, "ul")(1, "li");
$r3$.ɵɵtext(2, "a");
$r3$.ɵɵdomElementEnd();
$r3$.ɵɵdomElementStart(3, "li")(4, "p");
$r3$.ɵɵtext(5, "b");
$r3$.ɵɵdomElementEnd();
$r3$.ɵɵdomElementStart(6, "div");
