import * as i0 from '@angular/core';

export declare class Library {
  // @ts-ignore
  static loose(): i0.ModuleWithProviders;
  static forRoot(): i0.ModuleWithProviders<Library>;
  static ɵmod: i0.ɵɵNgModuleDeclaration<Library, never, never, never>;
}
