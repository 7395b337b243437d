ɵɵtext(0, "me@example.org ");
$r3$.ɵɵrepeaterCreate(1, $body$, 1, 1, null, null, $r3$.ɵɵrepeaterTrackByIndex, false, $empty$, 1, 0);
…
ɵɵrepeater(ctx.f(";)"));
