ɵɵNgModuleDeclaration<Tips, [typeof Shown], never, [typeof Shown]>;
