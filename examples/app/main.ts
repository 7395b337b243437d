import {bootstrapApplication} from '@angular/platform-browser';
import {provideRouter, type Routes} from '@angular/router';
import {App} from './app';
import {Home} from './home';

const routes: Routes = [
  {path: '', component: Home},
  {path: 'bill', loadComponent: () => import('./bill').then(({Bill}) => Bill)},
];

bootstrapApplication(App, {providers: [provideRouter(routes)]}).catch(console.error);
