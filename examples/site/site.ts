import {type ApplicationConfig, Component} from '@angular/core';
import {provideClientHydration} from '@angular/platform-browser';
import {provideRouter, RouterLink, RouterOutlet} from '@angular/router';

@Component({
  selector: 'app-site',
  imports: [RouterLink, RouterOutlet],
  template: `
    <nav><a routerLink="/">Home</a><a routerLink="/after/90">After 90</a></nav>
    <router-outlet />
  `,
  styleUrl: './site.css',
})
export class Site {}

const loadComponent = () => import('./primes').then(({Primes}) => Primes);

export const config: ApplicationConfig = {
  providers: [
    provideClientHydration(),
    provideRouter([
      {path: '', loadComponent},
      {path: 'after/:start', loadComponent},
    ]),
  ],
};
