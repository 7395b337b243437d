import * as i0 from '@angular/core';
import * as i1 from '@angular/common';

export declare class FacadeModule {
    static ɵmod: i0.ɵɵNgModuleDeclaration<FacadeModule, never, never, [typeof i1.CommonModule]>;
}
export declare const FACADE: readonly [typeof FacadeModule, typeof import('@angular/common').NgOptimizedImage];
