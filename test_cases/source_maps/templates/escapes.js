i0.ɵɵtext(2, "after") // SOURCE: "/escapes.ts" "after"
