<!-- The resolution or the format of one kind of label. -->
<script lang="ts">
  import type { KindId } from '../../model/marking/printers';
  import { printerChange, printerOf, withPrinter } from '../../model/settings';
  import { settings } from '../shell/settings.svelte';
  import { SETTING_CAPTIONS } from './captions';

  const { kind, name }: { kind: KindId; name: 'dpi' | 'format' } = $props();

  const id = $props.id();
  const { caption, choices = [] } = $derived(SETTING_CAPTIONS[name === 'dpi' ? 'dpi' : 'labelFormat']);
  const usual = $derived(printerOf(withPrinter(settings.current, kind, { [name]: undefined }), kind)[name]);
  const choiceOf = (text: string): (typeof choices)[number] | undefined =>
    choices.find(([choice]) => String(choice) === text);
</script>

<div class="field">
  <label class="caption" for={id}>{caption}</label>
  <select
    {id}
    value={String(settings.current.printers[kind]?.[name] ?? '')}
    onchange={({ currentTarget }) =>
      settings.change(printerChange(settings.current, kind, { [name]: choiceOf(currentTarget.value)?.[0] }))}
  >
    <option value="">Usual: {choiceOf(String(usual))?.[1]}</option>
    {#each choices as [choice, title] (choice)}<option value={String(choice)}>{title}</option>{/each}
  </select>
</div>
