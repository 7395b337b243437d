import {Component} from '@angular/core';

@Component({
  template: `
    <p>
      <b></b>
      <ng-container><i></i></ng-container>
    </p>
  `,
})
export class SourceLocations {}
