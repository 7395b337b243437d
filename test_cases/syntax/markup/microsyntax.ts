import {Component} from '@angular/core';

@Component({
  template: `<b *each="let item of a as all; index as i, by: 'id'">{{ item }}{{ i }}{{ all }}</b>`,
})
export class Sample {
  a: any;
}
