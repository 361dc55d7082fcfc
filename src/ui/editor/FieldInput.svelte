<script lang="ts">
  import { usDate } from '../../model/dates';
  import type { Field } from '../../model/fields/field';
  import { isMultiline, readValue } from '../../model/fields/read';
  import { worstFirst } from '../../model/finding';
  import { captionAt, fieldAt } from '../../model/paths';
  import { today } from '../shell/settings.svelte';
  import { useEditor } from './editor.svelte';
  import { elementId } from './places';

  interface Props {
    path: string;
    /** Only the control, for a row that has headings of its own. */
    bare?: boolean;
    label?: string;
    placeholder?: string;
    /** Offered as the clerk types, in place of the catalogue's. */
    suggestions?: Record<string, string>;
    /** After the clerk has finished with a changed value. */
    oncommit?: (value: string, before: string) => void;
  }
  const { path, bare, label, placeholder, suggestions, oncommit }: Props = $props();

  const editor = useEditor();
  const field = $derived(fieldAt(path) as Field);
  const id = $derived(elementId(path));
  const stored = $derived(editor.text(path));
  const findings = $derived(
    worstFirst(editor.findingsAt(path)).filter(
      ({ severity }) => severity !== 'notice' || editor.wanted === path,
    ),
  );
  const choices = $derived(suggestions ?? field.choices);

  /** The text as it is being typed, shown until the field is left or its value is changed from elsewhere. */
  let typing = $state<{ path: string; text: string; value: string; before: string }>();
  const shown = $derived(
    typing?.path === path && typing.value === stored
      ? typing.text
      : field.kind === 'date'
        ? usDate(stored)
        : stored,
  );

  function type(text: string): void {
    const { value } = readValue(text, field, today());
    typing = { path, text, value, before: typing?.before ?? stored };
    editor.set(path, value);
  }

  function commit(): void {
    if (typing && typing.value !== typing.before) oncommit?.(typing.value, typing.before);
    typing = undefined;
  }

  /** Beside its own field, a message need not name it. */
  function shortened(message: string): string {
    const rest = message.replace(captionAt(editor.shipment, path), '');
    if (rest === ' is missing.') return 'Missing';
    return rest.startsWith(': ') ? rest.charAt(2).toUpperCase() + rest.slice(3) : message;
  }

  const HINTS: Partial<Record<Field['kind'], string>> = { date: 'MM/DD/YYYY', month: 'MM/YY' };
  const isWide = $derived(path === 'form' || (field.kind === 'text' && (field.length ?? 99) > 35));
  const shared = $derived({
    id,
    title: bare ? (findings[0]?.message ?? field.help) : field.help,
    'aria-label': label ?? (bare ? field.caption : undefined),
    'aria-invalid': findings[0]?.severity === 'error',
    'aria-describedby': findings.length && !bare ? `${id}-findings` : undefined,
    'data-severity': stored || bare ? findings[0]?.severity : undefined,
  });
</script>

<div
  class="field"
  class:wide={isWide && !bare}
  class:full={isMultiline(field) && !bare && !path.startsWith('parties')}
>
  {#if field.kind === 'flag'}
    <label class="inline flag">
      <input
        type="checkbox"
        {...shared}
        checked={stored ? stored === 'Y' : (field.whenBlank?.(editor.shipment) ?? false)}
        onchange={({ currentTarget }) => editor.set(path, currentTarget.checked ? 'Y' : 'N')}
      />
      {field.caption}
    </label>
  {:else}
    {#if !bare}<label class="caption" for={id}>{field.caption}</label>{/if}
    {#if field.kind === 'choice'}
      <select
        {...shared}
        value={stored}
        onchange={({ currentTarget }) => editor.set(path, currentTarget.value)}
      >
        {#if path !== 'form'}<option value="">{placeholder}</option>{/if}
        {#each Object.entries( { ...(stored && { [stored]: stored }), ...choices } ) as [value, name] (value)}<option
            {value}
          >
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
        onblur={commit}></textarea>
    {:else}
      <input
        {...shared}
        class:mono={field.kind !== 'text'}
        autocomplete="off"
        spellcheck="false"
        inputmode={field.kind === 'number' || field.kind === 'money' ? 'decimal' : undefined}
        placeholder={placeholder ?? HINTS[field.kind]}
        list={choices && `${id}-choices`}
        value={shown}
        oninput={({ currentTarget }) => type(currentTarget.value)}
        onblur={commit}
      />
      {#if choices}
        <datalist id="{id}-choices">
          {#each Object.entries(choices) as [value, name] (value)}<option {value}>{name}</option>{/each}
        </datalist>
      {/if}
    {/if}
  {/if}
  {#if findings.length && !bare}
    <div id="{id}-findings" class="small">
      {#each findings as { severity, message } (message)}<p class={severity}>{shortened(message)}</p>{/each}
    </div>
  {/if}
</div>

<style>
  .field {
    overflow-wrap: anywhere;
  }
  .flag {
    margin-top: 19px;
    font-size: 13px;
    line-height: 1.15;
  }
  input:not([type]),
  select,
  textarea {
    width: 100%;
  }
</style>
