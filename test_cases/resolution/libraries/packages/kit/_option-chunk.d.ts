import * as i0 from '@angular/core';

declare class Option {
    static ɵdir: i0.ɵɵDirectiveDeclaration<Option, "kit-option", never, {}, {}, never, never, true, never>;
}
declare class OptionModule {
    static ɵmod: i0.ɵɵNgModuleDeclaration<OptionModule, never, [typeof Option], [typeof Option]>;
}
export { Option as O, OptionModule as M };
