<script lang="ts">
  import { isNamed, lineFault, scopeOf, type LayoutLine } from '../../model/wawf/sftp/layout';
  import { REPORT_VALUES } from '../../model/wawf/sftp/report-layout';
  import Icon from '../parts/Icon.svelte';

  interface Props {
    line: LayoutLine;
    /** Flags the unconfirmed values. It is on until the layout is marked as checked. */
    showsMarks: boolean;
    onchange: (line: LayoutLine) => void;
  }
  const { line, showsMarks, onchange }: Props = $props();

  const fault = $derived(lineFault(line, REPORT_VALUES));
  const inWords = (name: string): string =>
    name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('.', ' › ');
  const mark = (isConfirmed: boolean): string | undefined =>
    showsMarks && !isConfirmed ? 'warning' : undefined;
  const said = (isConfirmed: boolean): string => (mark(isConfirmed) ? ', unconfirmed' : '');

  /** What the user sets is theirs, and no longer Dockmark's guess. */
  const setField = (i: number, value: string): void =>
    onchange({ ...line, fields: line.fields.with(i, { value, isConfirmed: true }) });
  const insertField = (i: number): void =>
    onchange({ ...line, fields: line.fields.toSpliced(i, 0, { value: '', isConfirmed: true }) });

  function pick(i: number, select: HTMLSelectElement): void {
    const { value } = select;
    select.value = isNamed(line.fields[i]?.value ?? '')
      ? (line.fields[i]?.value ?? '')
      : (line.fields[i]?.value.charAt(0) ?? '');
    if (value === '+') insertField(i);
    else if (value === '-') onchange({ ...line, fields: line.fields.toSpliced(i, 1) });
    else setField(i, value);
  }
</script>

<div class="row grow">
  <input
    class="mono"
    size="4"
    maxlength="4"
    aria-label="Label of line {line.label}{said(line.isConfirmed)}"
    data-severity={mark(line.isConfirmed)}
    value={line.label}
    oninput={({ currentTarget }) =>
      onchange({ ...line, label: currentTarget.value.trim().toUpperCase(), isConfirmed: true })}
  />
  {#each line.fields as { value, isConfirmed }, i (i)}
    {@const isFixed = value.startsWith('=')}
    <span class="position">
      <span class="muted small">{i + 1}{mark(isConfirmed) ? '?' : ''}</span>
      <select
        aria-label="Line {line.label}, field {i + 1}{said(isConfirmed)}"
        data-severity={mark(isConfirmed)}
        value={isFixed ? '=' : value}
        onchange={({ currentTarget }) => pick(i, currentTarget)}
      >
        <option value="">(empty)</option>
        <option value="=">Fixed text</option>
        <option value="+">Insert a field here</option>
        <option value="-">Remove this field</option>
        <optgroup label="Values">
          {#each REPORT_VALUES as name (name)}<option value={name}>{inWords(name)}</option>{/each}
        </optgroup>
      </select>
      {#if isFixed}<input
          class="mono"
          size="6"
          maxlength="90"
          aria-label="Text of line {line.label}, field {i + 1}"
          value={value.slice(1)}
          oninput={({ currentTarget }) => setField(i, `=${currentTarget.value}`)}
        />{/if}
    </span>
  {/each}
  <button
    class="quiet"
    aria-label="Add a field to line {line.label}"
    disabled={line.fields.length >= 40}
    onclick={() => insertField(line.fields.length)}
  >
    <Icon name="add" />Add a field
  </button>
  {#if fault}<span class="error small">{fault}</span>
  {:else if scopeOf(line).length}<span class="muted small">
      for each {inWords(scopeOf(line).join('.'))}
    </span>{/if}
</div>

<style>
  .row {
    gap: 4px 8px;
  }
  .position {
    display: inline-flex;
    align-items: center;
    gap: 3px;
  }
  select {
    field-sizing: content;
    font-size: 13px;
  }
  button {
    font-size: 13px;
  }
  @media (max-width: 700px) {
    .row {
      display: contents;
    }
    .row > input {
      grid-area: 1 / 1;
      justify-self: start;
    }
    .row > :not(input) {
      grid-column: 1 / -1;
    }
    .position > .muted {
      flex: none;
      width: 24px;
    }
    .position > :is(select, input) {
      flex: 1 1 0;
    }
    button {
      justify-self: start;
    }
  }
</style>
