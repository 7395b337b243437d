ɵɵstyleProp("--%NS%gap", ctx.size())
