import {bootstrapApplication, provideClientHydration} from '@angular/platform-browser';
import {provideServerRendering, renderApplication} from '@angular/platform-server';
import {Counter} from './counter';

const providers = [provideClientHydration(), provideServerRendering()];

export function render(url: string, document: string): Promise<string> {
  return renderApplication((context) => bootstrapApplication(Counter, {providers}, context), {
    url,
    document,
  });
}
