<script lang="ts">
  import { labelsPerPage, stockOf } from '../../labels/stocks';
  import type { JobOptions } from '../../model/job';
  import { KIND_IDS, SET_KIND_IDS } from '../../model/marking/printers';
  import { printerOf } from '../../model/settings';
  import { useEditor } from '../editor/editor.svelte';
  import { KIND_CAPTIONS } from '../settings/captions';
  import PrinterChoice from '../settings/PrinterChoice.svelte';
  import SettingInput from '../settings/SettingInput.svelte';
  import StockInput from '../settings/StockInput.svelte';
  import { settings } from '../shell/settings.svelte';
  import type { OutputStatus } from '../worker/check-document';

  const { output }: { output: OutputStatus } = $props();

  const editor = useEditor();
  const { copies, firstPosition, onlyLabel, skippedKinds } = $derived(editor.options);
  const kind = $derived(KIND_IDS.find((id) => id === output.id));
  const kinds = $derived(editor.report?.steps.parts.filter(({ id }) => id.endsWith('-labels')) ?? []);
  const held = $derived(
    kind
      ? [kind]
      : SET_KIND_IDS.filter((id) => kinds.some((part) => part.id === id) && !skippedKinds.includes(id)),
  );
  const positions = $derived(
    Math.max(1, ...held.map((id) => labelsPerPage(stockOf(printerOf(settings.current, id).stock)))),
  );
  /** With one printer, its resolution and format are chosen once for every kind. */
  const own = $derived(kind && settings.current.printers[kind]);
  const preview = $derived(editor.report?.preview.kind === 'page' ? editor.report.preview : undefined);
  const names = $derived(preview?.labelNames ?? []);
  /** In a long job, the choice is of the labels around the one shown. */
  const near = $derived(
    Math.max(0, (onlyLabel ?? Math.floor(((preview?.page ?? 0) * positions) / copies)) - 150),
  );

  const set = (changes: Partial<JobOptions>): void =>
    void (editor.options = { ...editor.options, ...changes });
  const whole = (text: string, most: number): number => Math.min(most, Math.max(1, parseInt(text) || 1));
  const toggle = (id: string): void =>
    set({
      onlyLabel: undefined,
      skippedKinds: skippedKinds.includes(id)
        ? skippedKinds.filter((other) => other !== id)
        : [...skippedKinds, id],
    });
</script>

<div class="row bottom">
  {#each held as id (id)}<StockInput kind={id} caption={kind ? undefined : KIND_CAPTIONS[id]} />{/each}
  {#if kind && own?.dpi}<PrinterChoice {kind} name="dpi" />{:else}<SettingInput name="dpi" />{/if}
  {#if output.id.endsWith('labels') && output.id !== 'shipping-labels'}<SettingInput name="barCodes" />{/if}
  {#if kind && own?.format}<PrinterChoice {kind} name="format" />{:else}<SettingInput
      name="labelFormat"
    />{/if}
  <label class="stacked">
    <span class="caption">Copies</span><input
      type="number"
      min="1"
      value={copies}
      oninput={({ currentTarget }) =>
        currentTarget.value && set({ copies: whole(currentTarget.value, 10_000) })}
    />
  </label>
  {#if positions > 1}
    <label class="stacked" title="Counted across, then down">
      <span class="caption">First free</span>
      <input
        type="number"
        min="1"
        max={positions}
        value={firstPosition}
        oninput={({ currentTarget }) =>
          currentTarget.value && set({ firstPosition: whole(currentTarget.value, positions) })}
      />
    </label>
  {/if}
</div>
<div class="row">
  <select
    aria-label="Which labels"
    value={onlyLabel ?? -1}
    onchange={({ currentTarget }) =>
      set({ onlyLabel: currentTarget.selectedIndex ? Number(currentTarget.value) : undefined })}
  >
    <option value={-1}>{names.length ? `All ${names.length}` : 'All'}</option>
    {#each names.slice(near, near + 300) as name, i (near + i)}<option value={near + i}>
        Only {near + i + 1}: {name}
      </option>{/each}
  </select>
  {#if output.id === 'labels'}
    {#each kinds as { id, title } (id)}
      <label class="inline small">
        <input
          type="checkbox"
          checked={!skippedKinds.includes(id)}
          onchange={() => toggle(id)}
        />{title.replace(' labels', '')}
      </label>
    {/each}
  {/if}
  <details class="small">
    <summary>Before you print</summary>
    <ul>
      <li>Print at actual size. "Fit to page" spoils the bar codes.</li>
      <li>Use the contract's description and part number, not your own.</li>
      <li>Label every bag and box, clear of seams and tape.</li>
      <li>Commercial packaging still needs these labels.</li>
    </ul>
  </details>
</div>

<style>
  select {
    max-width: 150px;
  }
  summary {
    color: var(--accent);
    cursor: pointer;
  }
  details[open] {
    width: 100%;
  }
  ul {
    margin: 4px 0 0;
    padding-left: 18px;
  }
</style>
