import * as i0 from '@angular/core';
import { M as OptionModule } from './_option-chunk.js';
export { O as Option } from './_option-chunk.js';

export declare class SelectModule {
    static ɵmod: i0.ɵɵNgModuleDeclaration<SelectModule, never, never, [typeof OptionModule]>;
}
