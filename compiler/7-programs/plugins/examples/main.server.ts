import {bootstrapApplication, provideClientHydration} from '@angular/platform-browser';
import {provideServerRendering, renderApplication} from '@angular/platform-server';
import {Counter} from './counter';

export function render(url: string, document: string): Promise<string> {
  const providers = [provideServerRendering(), provideClientHydration()];
  return renderApplication((context) => bootstrapApplication(Counter, {providers}, context), {
    url,
    document,
  });
}
