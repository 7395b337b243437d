import * as i0 from "@angular/core";
export declare class Rating {
    stars: number;
    static ɵfac: i0.ɵɵFactoryDeclaration<Rating, never>;
    static ɵcmp: i0.ɵɵComponentDeclaration<Rating, "old-rating", never, { "stars": "value"; }, {}, never, never>;
}
