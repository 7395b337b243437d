import {Component} from '@angular/core';

@Component({
  template: `<svg><svg:title><g/></svg:title><foreignObject><br></foreignObject></svg>`,
})
export class Sample {}
