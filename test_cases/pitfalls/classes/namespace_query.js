ɵɵcontentQuery(dirIndex, library.Row, __QueryFlags.emitDistinctChangesOnly__);
