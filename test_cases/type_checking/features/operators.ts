import {Component} from '@angular/core';

@Component({
  template: `
    {{ text * 2 }} {{ 2 - text }} {{ text ** text }} {{ flag + 1 }} {{ maybe + 1 }} {{ 1 + box.maybe }}
    {{ text === 1 }} {{ kind === 'c' }} {{ text < 1 }} {{ box.maybe > 1 }} {{ -maybe }} {{ -box.maybe }}
    {{ 'a' in text }} {{ text instanceof box }} {{ typeof text === 'strin' }} {{ void text }}
    {{ !nothing() }} {{ nothing() ? 1 : 2 }} {{ nothing() && 1 }} {{ nothing ? 1 : 2 }}
    {{ 'a' ?? 1 }} {{ (text === '') ?? 1 }} {{ [] || 1 }} {{ box === {} }} {{ null ?? 1 }}
    {{ {a: 1}.b }} {{ {a: 1, a: 2} }} {{ [1, 2].nope }} {{ {text, txt} }} {{ {...text} }} {{ [...box] }}
    {{ sum(...list) }} {{ sum(...[text]) }} {{ take({size: 1, extra: 2}) }} {{ take({size: text}) }}
    {{ take({}) }} {{ tag\`a\${text}\` }} {{ text\`a\` }} {{ symbol }} {{ symbol + '' }}
    {{ list.map(item => item.nope) }} {{ list.map((item, index) => item + index).join() }}
    {{ apply(item => item) }} {{ apply(() => 1) }} {{ apply((a, b) => text) }} {{ apply(text => text.x) }}
    {{ list.map(_v0 => _v0 + 1) }} {{ /a/.nope }} {{ 1e21 + 0.5 }}
    {{ $any(text === 1) }} {{ $any(text || 1).nope }} {{ $any(maybe ?? 1).nope }}
  `,
})
export class Operators {
  text = '';
  flag = true;
  kind: 'a' | 'b' = 'a';
  maybe: number | null = null;
  box = {maybe: 1 as number | undefined};
  list = [1];
  symbol = Symbol();
  nothing(): void {}
  sum(...values: number[]) {}
  take(options: {size: number}) {}
  tag(texts: TemplateStringsArray, value: number) {}
  apply(work: (value: number) => string) {}
}
