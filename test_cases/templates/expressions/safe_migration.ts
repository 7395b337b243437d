import {Component} from '@angular/core';

@Component({
  template: `
    <a [title]="$safeNavigationMigration(user?.name)" [id]="user?.id"></a>
  `,
})
export class SafeMigration {
  user: any;
}
