import {TestBed} from '@angular/core/testing';
import {Greeting} from './index';

describe('Greeting', () => {
  it('greets the world', async () => {
    const fixture = TestBed.createComponent(Greeting);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Hello, world');
  });

  it('greets by name', async () => {
    const fixture = TestBed.createComponent(Greeting);
    fixture.componentRef.setInput('name', 'Bazel');
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Hello, Bazel');
  });
});
