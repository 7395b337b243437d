import {Component} from '@angular/core';

@Component({template: '{{ show({...base, n: 1}, [0, ...rest]) }}'})
export class Card {
  show: any;
  base: any;
  rest: any;
}
