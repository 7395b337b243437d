consts: [["[c]", "d"]],
…
ɵɵtext(1, "@if (a) {");
$r3$.ɵɵtext(2, "{{ b }}");
$r3$.ɵɵtext(3, "}");
