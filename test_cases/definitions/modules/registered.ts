import {NgModule} from '@angular/core';

@NgModule({id: 'reports'})
export class ReportsModule {}
