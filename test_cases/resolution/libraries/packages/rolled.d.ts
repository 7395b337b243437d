import * as i0 from '@angular/core';

declare class Shorten_2 {
    transform(text: string): string;
    static ɵpipe: i0.ɵɵPipeDeclaration<Shorten_2, "shorten", false>;
}
declare namespace i1 {
    export { Shorten_2 as Shorten }
}
export declare class TextModule {
    static ɵmod: i0.ɵɵNgModuleDeclaration<TextModule, [typeof i1.Shorten], never, [typeof i1.Shorten]>;
}
export { Shorten_2 as ShortenPipe };
