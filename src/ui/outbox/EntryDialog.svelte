<script lang="ts">
  import { PURPOSES } from '../../model/wawf/purpose';
  import { attachedFiles } from '../../store/attachments';
  import { exclusively } from '../../store/lock';
  import { OUTCOMES, type OutboxEntry, type Outcome, type Sent } from '../../store/outbox/entry';
  import { loadSent, setNote, setOutcome } from '../../store/outbox/outbox';
  import { clockTime } from '../parts/clock-time';
  import Dialog from '../parts/Dialog.svelte';
  import { download } from '../shell/files';
  import { messages } from '../shell/messages.svelte';
  import { sharedName } from './attachment-naming';
  import { writableFolder } from './folder';
  import { deliver } from './send';
  import SyntaxReport from './SyntaxReport.svelte';
  import { voidExport } from './void';

  const { entry, onclose }: { entry: OutboxEntry; onclose: () => void } = $props();

  const MOST_SHOWN = 60_000;
  const id = $derived(entry.id);
  const isFile = $derived(entry.outputId !== 'copy-sheet');
  let typedNote = $state<string>();

  /** A note is an event, so it is recorded once it is typed, or when the dialog closes. */
  let unrecorded: { entry: OutboxEntry; note: string } | undefined;
  function keepNote(): void {
    if (unrecorded) void setNote(unrecorded.entry, unrecorded.note);
    unrecorded = undefined;
  }
  $effect(() => keepNote);

  async function again({ bytes, shipments: documents }: Sent): Promise<void> {
    const file = { name: entry.name, bytes };
    if (!isFile) return download(file);
    const folder = await writableFolder();
    const attached = await attachedFiles(documents.flatMap(({ attachments }) => attachments));
    const run = (): Promise<void> => exclusively('exports', () => deliver(file, attached, folder));
    const shared = await sharedName(entry.documentIds, documents);
    onclose();
    if (!shared) return run();
    messages.ask(
      `Another export has a different attachment named ${shared}, and WAWF could take one for the other. Export the document afresh, which renames it.`,
      { label: 'Get the same file anyway', run },
    );
  }

  async function makeVoid(documentId: string): Promise<void> {
    const voided = entry;
    onclose();
    await voidExport(voided, documentId);
  }
</script>

<svelte:window onpagehide={keepNote} />

<Dialog title={entry.name} width={820} {onclose}>
  <p class="muted">
    {entry.title}, {PURPOSES[entry.purpose].toLowerCase()}{entry.isTest ? ', test' : ''}. {clockTime(
      entry.at,
    )}.
  </p>
  {#if entry.syntax}<SyntaxReport {entry} result={entry.syntax} />{/if}
  <div class="row bottom">
    <label class="stacked">
      <span class="caption">What WAWF said</span>
      <select
        data-first
        value={entry.outcome}
        onchange={({ currentTarget }) =>
          setOutcome(entry, currentTarget.value as Exclude<Outcome, 'withdrawn'>)}
      >
        {#each Object.entries(OUTCOMES).filter(([value]) => (value === 'withdrawn') === (entry.outcome === 'withdrawn')) as [value, name] (value)}<option
            {value}
          >
            {value === 'exported' ? 'Nothing yet' : name}
          </option>{/each}
      </select>
    </label>
    <label class="stacked grow">
      <span class="caption">Note</span>
      <input
        placeholder="The reason from WAWF's e-mail"
        value={typedNote ?? entry.note}
        oninput={({ currentTarget }) => (unrecorded = { entry, note: (typedNote = currentTarget.value) })}
        onchange={keepNote}
      />
    </label>
  </div>
  <ul>
    {#each entry.documentIds as documentId, i (documentId)}
      <li class="row">
        <a class="grow" href="#/documents/{documentId}?output={entry.outputId}">
          {entry.references[i] || 'Untitled'}
        </a>
        {#if isFile && entry.purpose !== 'void' && !entry.syntax?.refused.includes(i)}<button
            class="quiet small"
            onclick={() => makeVoid(documentId)}
          >
            Make a file that voids it
          </button>{/if}
      </li>
    {/each}
  </ul>
  {#await loadSent(id) then sent}
    {#if isFile}
      <textarea
        class="mono"
        readonly
        aria-label="The file as it was exported"
        value={new TextDecoder().decode(sent.bytes.subarray(0, MOST_SHOWN))}></textarea>
    {/if}
    <div><button onclick={() => again(sent)}>Get the same file again</button></div>
  {/await}
</Dialog>

<style>
  ul {
    max-height: 130px;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  textarea {
    font-size: 12px;
  }
  @media (pointer: coarse), (max-width: 700px) {
    li a {
      display: flex;
      align-items: center;
      min-height: 44px;
      overflow-wrap: anywhere;
    }
  }
  @media (max-width: 700px) {
    label.stacked {
      flex-basis: 100%;
    }
  }
</style>
