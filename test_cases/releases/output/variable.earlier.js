ɵɵstyleProp("--gap", ctx.size())
