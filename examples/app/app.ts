import {Component} from '@angular/core';
import {MatButton} from '@angular/material/button';
import {RouterLink, RouterOutlet} from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [MatButton, RouterLink, RouterOutlet],
  template: `
    <nav>
      <img src="logo.svg" alt="" />
      <a matButton routerLink="/" i18n="@@home">Home</a>
      <a matButton routerLink="/bill" i18n="@@newBill">New bill</a>
    </nav>
    <router-outlet />
  `,
  styles: 'nav { display: flex; align-items: center; gap: 8px; }',
})
export class App {}
