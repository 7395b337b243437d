import {Component} from '@angular/core';

@Component({
  template: `<p i18n><a href="a">1</a><a href="b">2</a><br><sub>3</sub></p>`,
})
export class Sample {}
