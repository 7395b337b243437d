import * as i0 from '@angular/core';
import { M as OptionModule } from './_option-chunk.js';
export { O as Option } from './_option-chunk.js';

export declare class MenuModule {
    static ɵmod: i0.ɵɵNgModuleDeclaration<MenuModule, never, never, [typeof OptionModule]>;
}
