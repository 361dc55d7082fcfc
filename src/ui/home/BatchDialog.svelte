<script lang="ts">
  import { storedText } from '../../model/document/stored-text';
  import { documentTitle } from '../../model/filing/title';
  import { Refusal } from '../../model/finding';
  import { byDocument } from '../../model/history/event';
  import { stateOf } from '../../model/history/state';
  import { DEFAULT_OPTIONS, type Job } from '../../model/job';
  import { counted, listed } from '../../model/values/text';
  import type { Purpose } from '../../model/wawf/purpose';
  import { needsDatesConfirmed } from '../../store/agenda';
  import { takeControlNumbers } from '../../store/counters';
  import { Conflict, loadDocument, saveDocument, type Stored } from '../../store/documents/documents';
  import { loadEvents } from '../../store/history';
  import { storedDrift } from '../../store/library/deliveries';
  import { canReplace, standingExport, type Earlier } from '../../store/outbox/outbox';
  import { writableFolder } from '../outbox/folder';
  import { deliver, exportIdsOf, exporting, record, type Source } from '../outbox/send';
  import WawfOptions from '../output/WawfOptions.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import Icon from '../parts/Icon.svelte';
  import { live } from '../parts/live-query.svelte';
  import { downloadFiles, printFiles } from '../print/print';
  import { printoutOf, type Printout } from '../print/record';
  import { settings } from '../shell/settings.svelte';
  import { work } from '../shell/work.svelte';
  import { shopJob } from '../steps/shop.svelte';
  import type { BatchOffer } from '../worker/batch';

  const { ids, onclose }: { ids: string[]; onclose: () => void } = $props();

  let sources = $state.raw<Source[]>([]);
  let earlier = $state.raw<(Earlier | undefined)[]>([]);
  let offers = $state.raw<BatchOffer[]>([]);
  let refusal = $state('');
  let chosenId = $state('');
  let purpose = $state<Purpose>('original');
  const offer = $derived(offers.find(({ id }) => id === chosenId) ?? offers[0]);
  const options = $derived({ ...DEFAULT_OPTIONS, purpose });

  /** The ids of those whose dates are still to be confirmed. */
  let early = $state.raw(new Set<string>());

  function reasonAgainst({ id: outputId, group, isWawfFile }: BatchOffer, index: number): string {
    const source = sources[index];
    const before = earlier[index];
    if (source && group === 'WAWF' && early.has(source.id)) return 'Open it to confirm its dates first.';
    // A void or a replacement under other numbers than were sent would hit another document in WAWF.
    const isVoiding = isWawfFile && (purpose === 'void' || purpose === 'replace');
    return isVoiding && source && before && !canReplace(before, outputId, source.document)
      ? 'It was exported under other numbers, or as another kind of file. Open it to void that one.'
      : '';
  }

  const chosen = $derived.by(() => {
    if (!offer) return undefined;
    const refused = offer.ready
      .map((index) => ({ index, reason: reasonAgainst(offer, index) }))
      .filter(({ reason }) => reason);
    const ready = offer.ready.filter((i) => !refused.some(({ index }) => index === i));
    return { ...offer, ready, leftOut: [...offer.leftOut, ...refused] };
  });
  const repeatCount = $derived(chosen?.ready.filter((index) => earlier[index]).length ?? 0);

  $effect(() => {
    const outputId = offer?.id ?? '';
    const isTest = !!offer?.isNumbered && !settings.current.production;
    if (offer?.isWawfFile)
      void Promise.all(sources.map(({ id }) => standingExport(id, outputId, isTest))).then(
        (found) => (earlier = found),
      );
  });

  const sourceOf = async ({ summary: { id, revision }, document }: Stored): Promise<Source> => ({
    id,
    document,
    knownExports: await exportIdsOf(id),
    onrename: (attachments) =>
      saveDocument(id, { ...document, attachments }, { expected: revision }).catch((cause) => {
        throw cause instanceof Conflict
          ? new Refusal(`${document.reference || 'A document'} was changed in another tab. Try again.`)
          : cause;
      }),
  });

  async function load(): Promise<void> {
    const stored = await Promise.all(ids.map(loadDocument));
    const histories = byDocument(await loadEvents(ids));
    const isEarly = ({ summary }: Stored): boolean =>
      needsDatesConfirmed(summary, stateOf(histories.get(summary.id) ?? []));
    early = new Set(stored.flatMap((one) => (one && isEarly(one) ? one.summary.id : [])));
    sources = await Promise.all(stored.flatMap((one) => (one ? [sourceOf(one)] : [])));
  }
  void load();

  const drifting = live(
    async () => {
      const titles: string[] = [];
      for (const { id, document } of sources) if (await storedDrift(id)) titles.push(documentTitle(document));
      return titles;
    },
    () => offer?.group === 'WAWF' && sources,
  );

  $effect(() => {
    const request = { shipments: sources.map(({ document }) => storedText(document)), job: shopJob(options) };
    void work.run('Checking the documents', 'batchOffers', request).then((found) => (offers = found));
  });

  async function make(
    { id, title, ready, isNumbered, isWawfFile, companion }: BatchOffer,
    isPrinted: boolean,
  ): Promise<void> {
    refusal = '';
    const folder = isWawfFile ? await writableFolder() : undefined;
    const filesOf = async (taken: Source[], job: Job): Promise<(Printout & { sources: Source[] })[]> => {
      const files = await work.run(`Making the ${title}`, 'batch', {
        shipments: taken.map(({ document }) => storedText(document)),
        job,
        outputId: id,
      });
      return files.map((file) => {
        const own = taken.filter((_, i) => file.indexes.includes(i));
        return {
          ...printoutOf(
            file,
            own.map(({ id }) => id),
            file.printedOf,
          ),
          sources: own,
        };
      });
    };
    const produce = async (taken: Source[]): Promise<void> => {
      const job = shopJob(options, isNumbered ? await takeControlNumbers(taken.length) : 0);
      if (isPrinted) {
        // Labels that refer to lists are not done until those are printed too.
        const lists = offers.find((other) => other.id === companion);
        const next = lists && (() => make(lists, true));
        onclose();
        return printFiles(async (suited) => ({ files: await filesOf(taken, suited(job)), next }));
      }
      const files = await filesOf(taken, job);
      if (!isWawfFile) return downloadFiles(files);
      for (const file of files) await deliver(file, await record(file, file.sources, job), folder);
    };
    const included = sources.filter((_, i) => ready.includes(i));
    try {
      await (isWawfFile ? exporting(included, folder, produce) : produce(included));
    } catch (cause) {
      if (isPrinted || !(cause instanceof Refusal)) throw cause;
      // The dialog covers the messages, and what it shows may be out of date.
      refusal = cause.message;
      return load();
    }
    if (companion) chosenId = companion;
    else onclose();
  }
</script>

<Dialog title="Print or export {counted(ids.length, 'document')}" width={680} {onclose}>
  {#if chosen}
    <label class="stacked">
      <span class="caption">Output</span>
      <select value={chosen.id} onchange={({ currentTarget }) => (chosenId = currentTarget.value)}>
        {#each offers as { id, title, ready } (id)}<option value={id}>
            {title} ({ready.length} ready)
          </option>{/each}
      </select>
    </label>
    {#if chosen.isWawfFile}
      <WawfOptions output={chosen} {purpose} onpurpose={(value) => (purpose = value)} />
      {#if repeatCount && purpose === 'original'}
        <p class="callout warning">
          {repeatCount} of these went to WAWF before. It refuses a second original: choose "Void and replace" for
          those.
        </p>
      {/if}
    {/if}
    {#if chosen.group === 'WAWF' && drifting.current?.length}
      <p class="callout warning">
        These differ from their orders: {listed(drifting.current)}. Open each to see how.
      </p>
    {/if}
    {#if refusal}<p class="callout error" role="alert">{refusal}</p>{/if}
    {#if chosen.companion}<p class="callout">
        Some labels say that a list is inside. The lists are offered next.
      </p>{/if}
    {#if chosen.leftOut.length}
      <div class="callout warning small">
        <strong>Left out</strong>
        {#each chosen.leftOut.slice(0, 8) as { index, reason } (index)}<p>
            {sources[index]?.document.reference || 'Untitled'}: {reason}
          </p>{/each}
        {#if chosen.leftOut.length > 8}<p>And {chosen.leftOut.length - 8} more.</p>{/if}
      </div>
    {/if}
    <div class="row">
      <span class="grow muted">
        {counted(chosen.ready.length, 'document')} in one file{chosen.id === 'labels'
          ? ' for each stock'
          : ''}.
      </span>
      <button
        class:primary={!chosen.isPrintable}
        disabled={!chosen.ready.length || !!work.current}
        onclick={() => make(chosen, false)}
      >
        <Icon name="download" />Download
      </button>
      {#if chosen.isPrintable}
        <button
          class="primary"
          disabled={!chosen.ready.length || !!work.current}
          onclick={() => make(chosen, true)}
        >
          <Icon name="print" />Print
        </button>
      {/if}
    </div>
  {:else}
    <p class="muted">Checking the documents…</p>
  {/if}
</Dialog>
