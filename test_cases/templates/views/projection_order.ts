import {Component} from '@angular/core';

@Component({
  template: `
    @if (a) { <ng-content select="inner" /> }
    <ng-content select="b[c], .d" ngProjectAs="e">nothing {{ a }}</ng-content>
    <ng-content />
  `,
})
export class ProjectionOrder {
  a: any;
}
