import {Component, computed, input, output} from '@angular/core';
import {split} from '../money/money';
import {AmountPipe} from './amount';

@Component({
  selector: 'ui-share-list',
  imports: [AmountPipe],
  templateUrl: './share-list.html',
  styleUrl: './share-list.scss',
})
export class ShareList {
  readonly cents = input.required<number>();
  readonly people = input(2);
  readonly paid = output<number>();
  protected readonly shares = computed(() => split(this.cents(), this.people()));
}
