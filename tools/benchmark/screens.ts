/** The kinds of component in the generated application: a form, a table and a summary. */
export interface Screen {
  /** Names by module. All but `values` go in the component's `imports`. */
  readonly imports: Readonly<Record<string, readonly string[]>>;
  readonly values: readonly string[];
  readonly members: string;
  readonly template: string;
}

const FORM: Screen = {
  imports: {
    '@angular/forms': ['FormBuilder', 'ReactiveFormsModule', 'Validators'],
    '@angular/material/button': ['MatButtonModule'],
    '@angular/material/checkbox': ['MatCheckboxModule'],
    '@angular/material/input': ['MatInputModule'],
    '@angular/material/select': ['MatSelectModule'],
  },
  values: ['FormBuilder', 'Validators'],
  members: `  protected readonly statuses = ['open', 'paid', 'late'] as const;
  protected readonly form = inject(FormBuilder).nonNullable.group({
    name: ['', [Validators.required, Validators.maxLength(40)]],
    price: [0, Validators.min(0)],
    status: 'open',
  });

  protected submit(): void {
    const {name, price} = this.form.getRawValue();
    this.store.save({...this.entry(), name, price});
  }`,
  template: `<form [formGroup]="form" (ngSubmit)="submit()">
  <mat-form-field appearance="outline">
    <mat-label>Name</mat-label>
    <input matInput formControlName="name" [placeholder]="entry().name" #name />
    <mat-hint align="end">{{ name.value.length }} / 40</mat-hint>
    @if (form.controls.name.hasError('required')) {
      <mat-error>A name is required.</mat-error>
    }
  </mat-form-field>
  <mat-form-field>
    <mat-label>Status</mat-label>
    <mat-select formControlName="status" (selectionChange)="expanded.set($event.value === 'late')">
      @for (status of statuses; track status) {
        <mat-option [value]="status">{{ status }}</mat-option>
      }
    </mat-select>
  </mat-form-field>
  <mat-checkbox [checked]="expanded()" (change)="expanded.set($event.checked)">Details</mat-checkbox>
  <button matButton="filled" type="submit" [disabled]="form.invalid || isLate()">Save</button>
</form>`,
};

const TABLE: Screen = {
  imports: {
    '@angular/common': ['CurrencyPipe', 'DatePipe'],
    '@angular/material/button': ['MatButtonModule'],
    '@angular/material/icon': ['MatIconModule'],
    '@angular/material/table': ['MatTableModule'],
    '@angular/material/tooltip': ['MatTooltipModule'],
  },
  values: [],
  members: `  protected readonly columns = ['name', 'price', 'actions'];`,
  template: `<table mat-table [dataSource]="store.entries()" [class.dense]="!expanded()">
  <ng-container matColumnDef="name">
    <th mat-header-cell *matHeaderCellDef>Name</th>
    <td mat-cell *matCellDef="let row" [matTooltip]="row.owner?.email ?? ''">{{ row.name }}, due {{ row.due | date: 'short' }}</td>
  </ng-container>
  <ng-container matColumnDef="price">
    <th mat-header-cell *matHeaderCellDef>Price of {{ store.total() | currency }}</th>
    <td mat-cell *matCellDef="let row">{{ row.price | currency: 'EUR' }}</td>
  </ng-container>
  <ng-container matColumnDef="actions">
    <th mat-header-cell *matHeaderCellDef></th>
    <td mat-cell *matCellDef="let row">
      <button matIconButton [attr.aria-label]="'Remove ' + row.name" (click)="store.remove(row.id)"><mat-icon>delete</mat-icon></button>
    </td>
  </ng-container>
  <tr mat-header-row *matHeaderRowDef="columns"></tr>
  <tr mat-row *matRowDef="let row; columns: columns" (click)="picked.emit(row)"></tr>
</table>`,
};

const SUMMARY: Screen = {
  imports: {
    '@angular/common': ['DecimalPipe'],
    '@angular/material/card': ['MatCardModule'],
    '@angular/material/progress-bar': ['MatProgressBarModule'],
    '@angular/router': ['RouterLink'],
  },
  values: [],
  members: `  protected readonly share = computed(() => (100 * this.entry().price) / (this.store.total() || 1));`,
  template: `<mat-card appearance="outlined">
  @let owner = entry().owner;
  <mat-card-header>
    <mat-card-title>{{ owner?.name ?? 'Nobody' }}</mat-card-title>
  </mat-card-header>
  <mat-card-content>
    @switch (entry().status) {
      @case ('paid') { <span class="ok">Paid</span> }
      @case ('late') { <strong [style.opacity]="expanded() ? 1 : 0.6">Late</strong> }
      @default { <mat-progress-bar mode="determinate" [value]="share()" /> }
    }
    @for (other of store.entries(); track other.id; let odd = $odd) {
      <div class="row" [class.odd]="odd" (click)="picked.emit(other)">
        <span>{{ other.price | number: '1.2-2' }}</span>
        <a [routerLink]="['/entries', other.id]" [queryParams]="{from: entry().id}">{{ other.name }}</a>
        @if (other.tags.length; as count) { <small>{{ count }} tags</small> }
      </div>
    } @empty {
      <p>Nothing is due.</p>
    }
  </mat-card-content>
</mat-card>`,
};

export const SCREENS: readonly Screen[] = [FORM, TABLE, SUMMARY];
