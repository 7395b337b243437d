ɵɵnamespaceSVG();
$r3$.ɵɵdomElementStart(0, "svg")(1, "title");
$r3$.ɵɵdomElement(2, "g");
…
ɵɵnamespaceHTML();
$r3$.ɵɵdomElement(4, "br");
