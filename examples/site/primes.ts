import {Component, inject, signal} from '@angular/core';
import {ActivatedRoute} from '@angular/router';

@Component({
  selector: 'app-primes',
  template: `<h1>{{ number() }}</h1>
    <button (click)="findNext()">Next prime</button>`,
  styles: `
    @use 'marks';
    h1 {
      @include marks.starred;
    }
  `,
})
export class Primes {
  protected readonly number = signal(Number(inject(ActivatedRoute).snapshot.params['start'] ?? 1));

  protected findNext(): void {
    const worker = new Worker(new URL('./prime.worker', import.meta.url));
    worker.onmessage = ({data}) => {
      this.number.set(data);
      worker.terminate();
    };
    worker.postMessage(this.number());
  }
}
