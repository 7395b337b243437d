import * as i0 from "@angular/core";
import * as i1 from "./rating";
export declare class RatingModule {
    static ɵfac: i0.ɵɵFactoryDeclaration<RatingModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<RatingModule, [typeof i1.Rating], never, [typeof i1.Rating]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<RatingModule>;
}
