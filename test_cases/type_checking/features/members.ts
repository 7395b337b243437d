import {Component} from '@angular/core';

interface User {
  name: string;
  age: number;
  boss?: User;
  tags: string[];
  greet?(): string;
}

@Component({
  template: `
    {{ user.name }} {{ this.user.age }} {{ secret }} {{ shared }} {{ this.secret }}
    {{ usr }}
    {{ this.usr }}
    {{ user.nam }}
    {{ user.boss.name }}
    {{ user.boss!.name }}
    {{ user.tags[0].length }} {{ user.tags['x'] }} {{ user[true] }} {{ user['nope'] }}
    {{ double(user.name) }} {{ double(title) }} {{ double('2') }} {{ double((title)) }}
    {{ double() }} {{ double(1, 2) }} {{ double(user.name.trim()) }}
    {{ double(user.tags[0]) }} {{ double(!title) }} {{ double(title + 1) }} {{ double(user.boss!) }}
    {{ double(title ? 1 : 'x') }} {{ double([1]) }} {{ double({a: 1}) }} {{ double(typeof title) }}
    {{ double(\`a\${title}\`) }} {{ double(/a/) }} {{ double(title ?? 1) }} {{ double(this) }}
    {{ title() }} {{ user.age() }} {{ user.greet() }} {{ double(1)() }}
    {{ other.secret }} {{ other.shared }} {{ unknown.x }} {{ count }}
    {{ $any(user).anything }} {{ $any(usr) }} {{ this.$any(user) }} {{ $event }}
  `,
})
export class Members {
  static count = 0;
  user!: User;
  title = '';
  other!: Members;
  unknown: unknown;
  private secret = 1;
  protected shared = 2;
  double(value: number) {
    return value * 2;
  }
}
