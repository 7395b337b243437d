ɵɵarrowFunction(
