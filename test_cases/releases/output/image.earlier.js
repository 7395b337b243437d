("src", ctx.picture, $r3$.ɵɵsanitizeUrl)
