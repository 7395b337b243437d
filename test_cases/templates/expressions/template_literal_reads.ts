import {Component, Pipe} from '@angular/core';

@Pipe({name: 'fmt'})
export class Format {
  transform(value: any, ...options: any[]): any {
    return value;
  }
}

@Component({
  template: `
    @let unit = label | fmt;
    {{ \`\${amount | fmt: 2} \${unit}\` }} {{ tag\`a\\\\b\${unit}\` }}
  `,
  imports: [Format],
})
export class TemplateLiteralReads {
  label: any;
  amount: any;
  tag: any;
}
