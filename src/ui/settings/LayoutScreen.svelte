<script lang="ts">
  import * as v from 'valibot';
  import { Refusal } from '../../model/finding';
  import { LAYOUT, type Layout, type LayoutLine } from '../../model/wawf/sftp/layout';
  import { REPORT_LAYOUT, layoutFault } from '../../model/wawf/sftp/report-layout';
  import IconButton from '../parts/IconButton.svelte';
  import { chooseFiles, download } from '../shell/files';
  import { messages } from '../shell/messages.svelte';
  import { settings } from '../shell/settings.svelte';
  import LayoutRow from './LayoutRow.svelte';

  const MOST_BYTES = 1_000_000;
  const layout = $derived(settings.current.udfLayout ?? REPORT_LAYOUT);
  const lines = $derived(layout.lines);
  const fault = $derived(layoutFault(layout));

  const setLines = (changed: LayoutLine[]): void =>
    settings.change({ udfLayout: { ...layout, lines: changed } });
  const move = (from: number, to: number): void =>
    setLines(lines.toSpliced(from, 1).toSpliced(to, 0, lines[from] as LayoutLine));
  const addAfter = (i: number): void =>
    setLines(
      lines.toSpliced(i + 1, 0, { label: '', isConfirmed: true, fields: [{ value: '', isConfirmed: true }] }),
    );

  function replace(udfLayout: Layout | undefined, said: string): void {
    const before = settings.current.udfLayout;
    settings.change({ udfLayout });
    messages.say(said, { label: 'Undo', run: () => settings.change({ udfLayout: before }) });
  }

  const save = (): void =>
    download({
      name: 'dockmark-sftp-layout.json',
      bytes: new TextEncoder().encode(JSON.stringify(layout, null, 2)),
    });

  async function open(): Promise<void> {
    const [file] = await chooseFiles('.json', false);
    if (!file) return;
    const read = v.safeParse(
      v.pipe(v.string(), v.parseJson(), LAYOUT),
      file.size > MOST_BYTES ? '' : await file.text(),
    );
    if (!read.success)
      throw new Refusal(`${file.name} is not a layout that Dockmark saved. Nothing was changed.`);
    replace(read.output, `The layout in ${file.name} is in use.`);
  }
</script>

<svelte:head><title>SFTP layout · Dockmark</title></svelte:head>

<div class="screen">
  <div class="row">
    <h1 class="grow">SFTP layout of the receiving report</h1>
    {#if settings.current.udfLayout}<button
        class="quiet"
        onclick={() => replace(undefined, "Dockmark's own layout is back.")}
      >
        Start again
      </button>{/if}
    <button onclick={open}>Open a layout</button>
    <button onclick={save}>Save as a file</button>
  </div>
  <div class="callout stack" class:warning={!layout.isChecked}>
    <p>
      Positions marked <strong>?</strong> are inferred. Correct them against FTP Guide Appendix E, from the Documentation
      page in WAWF. Until you tick the box, the file is provisional and goes as a draft.
    </p>
    <label class="inline">
      <input
        type="checkbox"
        checked={layout.isChecked}
        onchange={({ currentTarget }) =>
          settings.change({ udfLayout: { ...layout, isChecked: currentTarget.checked } })}
      />
      I have checked this layout against the guide
    </label>
  </div>
  {#if fault}<p class="callout error" role="alert">{fault}</p>{/if}
  <ol class="card">
    {#each lines as line, i (i)}
      <li>
        <LayoutRow
          {line}
          showsMarks={!layout.isChecked}
          onchange={(changed) => setLines(lines.with(i, changed))}
        />
        <IconButton
          icon="up"
          label="Move line {line.label} up"
          disabled={!i}
          onclick={() => move(i, i - 1)}
        />
        <IconButton
          icon="down"
          label="Move line {line.label} down"
          disabled={i === lines.length - 1}
          onclick={() => move(i, i + 1)}
        />
        <IconButton
          icon="add"
          label="Add a line after {line.label}"
          disabled={lines.length >= 200}
          onclick={() => addAfter(i)}
        />
        <IconButton
          icon="trash"
          label="Remove line {line.label}"
          disabled={lines.length === 1}
          onclick={() =>
            replace({ ...layout, lines: lines.toSpliced(i, 1) }, `Line ${line.label} was removed.`)}
        />
      </li>
    {/each}
  </ol>
</div>

<style>
  ol {
    margin: 0;
    padding-block: 4px;
    list-style: none;
  }
  li {
    display: flex;
    align-items: start;
    padding: 5px 0;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .stack {
    gap: 2px;
  }
  /* A line's label and buttons head it, and each field has a row below. */
  @media (max-width: 700px) {
    li {
      display: grid;
      grid-template-columns: minmax(0, 1fr) repeat(4, auto);
      gap: 6px 0;
      padding-block: 10px;
    }
    li > :global(button) {
      grid-row: 1;
    }
  }
</style>
