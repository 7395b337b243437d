ɵɵdefineInjectable({token: Store, factory: Store.ɵfac})
