ɵɵNgModuleDeclaration<Cards, never, [typeof Card, typeof Focus], [typeof Card, typeof Focus]>;
