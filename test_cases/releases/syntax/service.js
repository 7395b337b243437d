ɵɵdefineService({ token: Clock
