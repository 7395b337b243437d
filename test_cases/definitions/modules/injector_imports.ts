import {ModuleWithProviders, NgModule} from '@angular/core';

export class Level {}

@NgModule({})
export class LogModule {
  static forRoot(): ModuleWithProviders<LogModule> {
    return {ngModule: LogModule, providers: [Level]};
  }
}

@NgModule({})
export class IconModule {}

const providers = () => [Level];

@NgModule({imports: [LogModule.forRoot()], exports: [IconModule], providers: providers()})
export class CoreModule {}
