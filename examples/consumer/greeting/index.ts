import {Component, input} from '@angular/core';

@Component({
  selector: 'app-greeting',
  templateUrl: './greeting.html',
  styleUrl: './greeting.scss',
})
export class Greeting {
  readonly name = input('world');
}
