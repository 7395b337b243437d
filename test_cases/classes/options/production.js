standalone: false});
}
export class Tips {
…
ɵɵdefineInjector({});
}
export const end = true;
