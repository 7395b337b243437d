ɵɵdefineDirective({type: Branch,
