$r3$.ɵɵregisterNgModuleType(ReportsModule, 'reports');
