$r3$.ɵɵdefineNgModule({type: ReportsModule, id: 'reports'})
