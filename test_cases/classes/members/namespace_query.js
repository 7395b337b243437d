$r3$.ɵɵcontentQuerySignal(dirIndex, ctx.slot, IDENT, 5, core.ViewContainerRef);
$r3$.ɵɵcontentQuery(dirIndex, core.TemplateRef, 5);
