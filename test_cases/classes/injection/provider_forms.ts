import {Directive, forwardRef, Injectable} from '@angular/core';

export const COMMON = [{provide: 'unit', useValue: 'px'}];

export function provideTheme(name: string) {
  const provider = {provide: 'theme', useValue: name};
  return [provider];
}

@Directive({selector: '[named]', providers: COMMON})
export class Named {}

@Directive({selector: '[called]', providers: provideTheme('dark')})
export class Called {}

@Directive({selector: '[early]', providers: [forwardRef(() => Later)]})
export class Early {}

@Injectable()
export class Later {}
