i0.ɵɵtext(1, "Hi") // SOURCE: "/mapped.ts" "Hi"
