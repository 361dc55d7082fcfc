<script lang="ts">
  import { untrack } from 'svelte';
  import { readSelected } from '../../interchange/award/selection';
  import { choicesOf } from '../../model/fields/packaging-tables';
  import type { Party } from '../../model/document/record';
  import type { Field, Reading } from '../../model/fields/field';
  import { isMultiline, readValue } from '../../model/fields/read';
  import type { Finding } from '../../model/finding';
  import { usDate } from '../../model/values/dates';
  import { lookUp } from '../../model/values/text';
  import { useFiller } from '../pages/filler.svelte';
  import { messages } from '../shell/messages.svelte';
  import { today } from '../shell/settings.svelte';

  interface Props {
    id: string;
    field: Field;
    value: string;
    /** Worst first. Without them, what the field cannot read is shown. */
    findings?: Pick<Finding, 'severity' | 'message'>[];
    /** Only the control, for a row that has headings of its own. */
    bare?: boolean;
    label?: string;
    placeholder?: string;
    /** Offered as the clerk types, in place of the catalogue's. */
    suggestions?: Record<string, string>;
    /** A choice that cannot be blank. */
    isRequired?: boolean;
    /** What a blank flag shows. */
    isOnWhenBlank?: boolean;
    size?: 'wide' | 'full';
    isReadOnly?: boolean;
    /** `also` is what the text said of other fields in the row. */
    onvalue: (value: string, also?: Reading['also']) => void;
    onleave?: () => void;
    /** It is seldom needed, so taking values from an award's pages passes it by. */
    isRare?: boolean;
    /** For a field of an address card: a whole address was selected on an award's page. */
    onaddress?: (party: Party) => void;
  }
  const {
    id,
    field,
    value,
    findings: given,
    bare,
    label,
    placeholder,
    suggestions,
    isRequired,
    isOnWhenBlank = false,
    size,
    isReadOnly,
    onvalue,
    onleave,
    isRare,
    onaddress,
  }: Props = $props();

  /** How many characters fit in a half-width field on the narrowest phone. */
  const HALF_A_PHONE = 15;
  const HINTS: Partial<Record<Field['kind'], string>> = { date: 'MM/DD/YYYY', month: 'MM/YY' };
  const choices = $derived(suggestions ?? choicesOf(field));
  /** The text as it is being typed, shown until the field is left or its value is changed from elsewhere. */
  let typing = $state.raw<Reading & { id: string; text: string }>();
  /** How the text was read, said until its value changes. */
  let told = $state<{ id: string; value: string; note: string }>();
  const findings = $derived([
    ...(given ?? [!typing && readValue(value, field, today()).problem].filter((problem) => !!problem)),
    ...(told?.id === id && told.value === value ? [{ severity: 'notice' as const, message: told.note }] : []),
  ]);

  const shown = $derived(
    typing?.id === id && typing.value === value ? typing.text : field.kind === 'date' ? usDate(value) : value,
  );

  const length = $derived(((field.kind === 'choice' && choices?.[value]) || shown).length);

  // A value that is filled in under the cursor, such as the next number, gives way to what is typed.
  let input = $state<HTMLInputElement>();
  let wasBlank = false;
  $effect(() => {
    if (wasBlank && value && document.activeElement === input && !untrack(() => typing)) input?.select();
    wasBlank = !value;
  });

  function type(text: string): void {
    typing = { id, text, ...readValue(text, field, today()) };
    told = typing.isInferred && typing.note ? { ...typing, note: typing.note } : undefined;
    onvalue(typing.value, typing.also);
  }

  function leave(): void {
    typing = undefined;
    onleave?.();
  }

  function choose(choice: string): void {
    onvalue(choice);
    onleave?.();
  }

  const TYPE_AHEAD_MS = 1000;
  let ahead = { text: '', at: 0 };

  /** A list finds only what its options start with, so "Origin" would stop at Other. */
  function typeAhead(event: KeyboardEvent): void {
    if (event.key.length > 1 || event.ctrlKey || event.metaKey) return;
    const isSameWord = event.timeStamp - ahead.at < TYPE_AHEAD_MS;
    ahead = { text: (isSameWord ? ahead.text : '') + event.key.toUpperCase(), at: event.timeStamp };
    const isNamed = Object.values(choices ?? {}).some((name) => name.toUpperCase().startsWith(ahead.text));
    const choice = Object.entries(field.aliases ?? {}).find(([alias]) => alias.startsWith(ahead.text))?.[1];
    if (isNamed || !choice) return;
    event.preventDefault();
    choose(choice);
  }

  const filler = useFiller();

  function takeSelected(text: string): boolean {
    const reading = readSelected(text, field, today());
    const isRead = reading.problem?.severity !== 'error';
    if (!isRead && field.kind === 'choice') messages.say(reading.problem?.message ?? '');
    else onvalue(reading.value, reading.also);
    leave();
    return isRead;
  }

  function aim(): void {
    if (!filler || field.kind === 'flag') return;
    const caption = label ?? field.caption;
    const target = { id, caption, field, value: () => value, type: takeSelected, putAddress: onaddress };
    filler.target = isReadOnly ? undefined : target;
  }

  const shared = $derived({
    id,
    onfocus: aim,
    'data-selectable': filler && !isRare && field.kind !== 'flag' ? '' : undefined,
    'data-aimed': filler?.target?.id === id ? '' : undefined,
    ...(isReadOnly && { [field.kind === 'flag' || field.kind === 'choice' ? 'disabled' : 'readonly']: true }),
    title: bare ? (findings[0]?.message ?? field.help) : field.help,
    'aria-label': label ?? (bare ? field.caption : undefined),
    'aria-invalid': findings[0]?.severity === 'error',
    'aria-describedby': findings.length && !bare ? `${id}-findings` : undefined,
    'data-severity': value || bare ? findings[0]?.severity : undefined,
  });
</script>

<div class="field {bare ? '' : (size ?? '')}" class:long={length > HALF_A_PHONE} style:--length={length}>
  {#if field.kind === 'flag'}
    <label class="inline flag">
      <input
        type="checkbox"
        {...shared}
        checked={value ? value === 'Y' : isOnWhenBlank}
        onchange={({ currentTarget }) => choose(currentTarget.checked ? 'Y' : 'N')}
      />
      {field.caption}
    </label>
  {:else}
    {#if !bare}<label class="caption" for={id}>{field.caption}</label>{/if}
    {#if field.kind === 'choice'}
      <select
        {...shared}
        {value}
        onkeydown={typeAhead}
        onchange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {#if !isRequired}<option value="">{placeholder}</option>{/if}
        {#if value && !Object.hasOwn(choices ?? {}, value)}<option {value}>{value}</option>{/if}
        {#each Object.entries(choices ?? {}) as [code, name] (code)}<option value={code}>
            {name}
          </option>{/each}
      </select>
    {:else if isMultiline(field)}
      <textarea
        {...shared}
        rows="1"
        {placeholder}
        value={shown}
        oninput={({ currentTarget }) => type(currentTarget.value)}
        onblur={leave}></textarea>
    {:else}
      <input
        bind:this={input}
        {...shared}
        class:mono={field.kind !== 'text'}
        autocomplete="off"
        spellcheck="false"
        inputmode={field.kind === 'number' || field.kind === 'money' ? 'decimal' : undefined}
        placeholder={placeholder ?? HINTS[field.kind]}
        list={choices && `${id}-choices`}
        value={shown}
        oninput={({ currentTarget }) => type(currentTarget.value)}
        onblur={leave}
      />
      {#if choices}
        <datalist id="{id}-choices">
          {#each Object.entries(choices) as [code, name] (code)}<option value={code}>{name}</option>{/each}
        </datalist>
      {/if}
    {/if}
  {/if}
  {#if field.table && !bare && lookUp(choices ?? {}, value)}<p class="muted small">{choices?.[value]}</p>{/if}
  {#if findings.length && !bare}
    <div id="{id}-findings" class="small">
      {#each findings as { severity, message }, i (i)}<p class={severity}>{message}</p>{/each}
    </div>
  {/if}
</div>

<style>
  .field {
    overflow-wrap: anywhere;
  }
  :global(.beside) [data-aimed] {
    outline: 2px solid var(--accent);
  }
  .flag {
    margin-top: 19px;
    font-size: 13px;
    line-height: 1.15;
  }
  .field:only-child .flag {
    margin-top: 0;
  }

  input:not([type]),
  select,
  textarea {
    width: 100%;
  }
  @media (max-width: 700px) {
    .flag {
      margin-top: 0;
    }
    .field:has(.flag) {
      align-self: end;
    }
  }
</style>
