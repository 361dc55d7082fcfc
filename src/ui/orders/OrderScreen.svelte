<script lang="ts">
  import { untrack } from 'svelte';
  import { withValue } from '../../model/document/paths';
  import { newRow, storedRow } from '../../model/document/record';
  import { awardFileOf } from '../../model/library/award-record';
  import { contractKey, orderTitle, restoreContract } from '../../model/library/contracts';
  import { openModification, orderChanges, withModificationMade } from '../../model/library/modifications';
  import { openQuestions, questionKey, withAnswer } from '../../model/library/questions';
  import { isGoods } from '../../model/shipping/shipment';
  import { agendaOf } from '../../store/agenda';
  import { contractFileBytes } from '../../store/attachments';
  import { documentsOn } from '../../store/documents/documents';
  import { loadEvents } from '../../store/history';
  import { versionKey } from '../../store/library/contents';
  import { contractsFor, keepContractVersion, setContractsTrashed } from '../../store/library/contracts';
  import { asShipped, withKnownPackaging } from '../../store/library/deliveries';
  import { countVersions } from '../../store/versions';
  import AwardQuestion from '../award/AwardQuestion.svelte';
  import { saveBackup } from '../backup/backup.svelte';
  import { Filler } from '../pages/filler.svelte';
  import { Viewer } from '../pages/viewer.svelte';
  import WithPages from '../pages/WithPages.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import EarlierVersions from '../parts/EarlierVersions.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import { printPackSheet } from '../print/pack-sheet';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import type { ReadAward } from '../../intake/awards/read';
  import ContractLines from './ContractLines.svelte';
  import ModificationPanel from './ModificationPanel.svelte';
  import OfficesCard from './OfficesCard.svelte';
  import { OrderEditor } from './order-editor.svelte';
  import OrderFiles from './OrderFiles.svelte';
  import OrderLines from './OrderLines.svelte';
  import OrderShipments from './OrderShipments.svelte';
  import OrderSources from './OrderSources.svelte';
  import { sayRemembered, ship } from './ship.svelte';
  import { readStoredAward } from './award-file';
  import StoredDrift from './StoredDrift.svelte';
  import TermsCard from './TermsCard.svelte';

  const props: { id: string; startsChanging: boolean } = $props();

  const id = untrack(() => props.id);
  const editor = new OrderEditor(id);
  const { contract } = $derived(editor);
  const key = $derived(contract ? contractKey(contract.terms) : '');
  const title = $derived(contract && key ? orderTitle(contract.terms) : 'New order');

  const stored = live(
    async () => {
      const summaries = await documentsOn(key);
      return { summaries, events: await loadEvents(summaries.map((summary) => summary.id)) };
    },
    () => [key],
  );
  const documents = $derived(
    agendaOf(stored.current?.summaries ?? [], stored.current?.events ?? [], []).sort((a, b) =>
      (a.summary?.number ?? '').localeCompare(b.summary?.number ?? ''),
    ),
  );
  const sameNumber = live(
    () => contractsFor(key),
    () => [key],
  );
  const twin = $derived(sameNumber.current?.find((other) => other.id !== id));
  const versionCount = live(() => countVersions(versionKey('contracts', id)));

  const modification = $derived(contract ? openModification(contract) : undefined);
  let isAskedToChange = $state(untrack(() => props.startsChanging || !!route.get('change')));
  const isChanging = $derived(!contract?.trashedAt && (isAskedToChange || !!modification));

  const viewer = new Viewer();
  const filler = new Filler();
  const awardFile = $derived(contract ? awardFileOf(contract) : undefined);
  const fileId = $derived(awardFile?.id);
  let read = $state.raw<ReadAward>();
  const current = $derived(read?.file.id === fileId ? read : undefined);
  const file = $derived(
    awardFile && {
      ...awardFile,
      pagesBefore: current?.award.pagesBefore,
      bytes: () => contractFileBytes(awardFile),
    },
  );

  async function readAward(): Promise<void> {
    if (contract && awardFile && !current) read = await readStoredAward(contract, awardFile);
  }
  // A page number counts from the award's own first page, which only a reading finds.
  $effect(() => void (viewer.place && fileId && untrack(readAward)));

  async function showPages(): Promise<void> {
    await readAward();
    viewer.show(current?.award.schedule);
    if (!isChanging) return;
    route.set({ change: 'pages' });
    if (!contract?.terms.lines.length)
      await editor.change((old) => withValue(old, 'terms.lines', [newRow('lines')]));
    await filler.moveOn();
  }
  $effect(() => void (fileId && untrack(() => route.get('change') === 'pages' && showPages())));

  let dialog = $state<'remove' | 'versions'>();

  function toggleChanging(): void {
    isAskedToChange = !isAskedToChange;
    route.set({ change: isAskedToChange ? 'yes' : '' });
    filler.target = undefined;
    if (!isAskedToChange) viewer.close();
  }

  async function printSheet(): Promise<void> {
    if (!contract) return;
    await sayRemembered(contract);
    const { terms } = await withKnownPackaging(await asShipped(contract));
    await printPackSheet({ ...terms, reference: title });
  }

  async function remove(): Promise<void> {
    const name = title;
    await setContractsTrashed([id], true);
    route.go('orders', { replace: true });
    messages.say(`${name} is in the trash. Its shipments stay.`, {
      label: 'Undo',
      run: () => setContractsTrashed([id], false),
    });
  }

  async function restore(text: string): Promise<void> {
    if (contract) await keepContractVersion(contract, 'An earlier version was restored in its place.');
    const { terms, shippedBefore } = restoreContract(storedRow(text));
    await editor.change((old) => ({ ...old, terms, shippedBefore }));
  }
</script>

<svelte:head><title>{title} · Dockmark</title></svelte:head>
<svelte:window onfocus={() => editor.cause && editor.retry()} />

<div class="screen">
  <WithPages {viewer} {file} filler={isChanging ? filler : undefined}>
    <div class="row">
      <a class="button quiet" href="#/orders" aria-label="Back to the orders"><Icon name="previous" /></a>
      <h1 class="grow clip">{contract === null ? 'There is no such order here' : title}</h1>
      {#if contract && !contract.trashedAt}
        {#if versionCount.current}<button class="quiet" onclick={() => (dialog = 'versions')}>
            Earlier versions
          </button>{/if}
        <IconButton icon="download" label="Hand to another computer" onclick={() => saveBackup([id])} />
        <IconButton icon="trash" label="Remove this order" onclick={() => (dialog = 'remove')} />
        {#if file && !viewer.place}<button onclick={showPages}>Pages</button>{/if}
        {#if contract.terms.lines.some(isGoods)}<button onclick={printSheet}>Pack sheet</button>{/if}
        {#if !modification}<button onclick={toggleChanging}>{isChanging ? 'Done' : 'Change'}</button>{/if}
        <button
          class:primary={!modification}
          disabled={!key || !!editor.cause}
          onclick={() => ship([{ id }])}
        >
          Ship
        </button>
      {/if}
    </div>

    {#if contract}
      {#if editor.cause}
        <div class="callout error row" role="alert">
          <span class="grow">
            <strong>Your changes are not saved.</strong>
            {editor.cause} They are kept until there is room, and a backup includes them.
          </span>
          <button onclick={() => saveBackup()}>Back up now</button>
          <button onclick={() => editor.retry()}>Try again</button>
        </div>
      {/if}
      {#if contract.trashedAt}
        <div class="callout warning row" role="alert">
          <span class="grow">This order is in the trash.</span>
          <button onclick={() => setContractsTrashed([id], false)}>Restore it</button>
        </div>
      {:else if twin}
        <p class="callout warning">
          <a href="#/orders/{twin.id}">Another order</a> has the same number. Remove one of the two.
        </p>
      {/if}
      {#each contract.trashedAt ? [] : openQuestions(contract) as question (questionKey(question))}
        <AwardQuestion
          {question}
          answer={undefined}
          onanswer={(answer) => editor.change((old) => withAnswer(old, question, answer))}
        />
      {/each}

      {#if isChanging}
        <div class:with-modification={modification} class:narrow={viewer.place}>
          {#if modification}
            <ModificationPanel
              {contract}
              {modification}
              change={editor.change}
              ondone={() => editor.change(withModificationMade)}
            />
          {/if}
          <div class="stack forms">
            <ContractLines {contract} shipments={stored.current?.summaries ?? []} change={editor.change} />
            <TermsCard terms={contract.terms} change={editor.change} />
            <OfficesCard terms={contract.terms} change={editor.change} />
          </div>
        </div>
      {:else}
        <OrderLines {contract} {documents} />
      {/if}
      {#each documents.filter(({ state, summary }) => summary?.form === 'DD250' && !state?.isLocked) as row (row.id)}
        <StoredDrift id={row.id} title={row.summary?.number || row.title} />
      {/each}
      <OrderShipments {contract} {documents} />
      <OrderFiles {contract} />
      {#if file && contract.lastRead}<OrderSources {contract} read={current} onopen={readAward} />{/if}

      {#if dialog === 'remove'}
        <Dialog title="Remove {title}?" width={460} onclose={() => (dialog = undefined)}>
          <p>
            It goes to the trash, with its award and modifications. {documents.length
              ? 'Its shipments stay.'
              : ''}
          </p>
          <div class="row">
            <button data-first onclick={() => (dialog = undefined)}>Keep</button>
            <button class="error" onclick={remove}>Remove</button>
          </div>
        </Dialog>
      {:else if dialog === 'versions'}
        <EarlierVersions
          key={versionKey('contracts', id)}
          changesTo={(text) => orderChanges(contract, restoreContract(storedRow(text)))}
          onrestore={restore}
          onclose={() => (dialog = undefined)}
        />
      {/if}
    {/if}
  </WithPages>
</div>

<style>
  .with-modification {
    display: grid;
    grid-template-columns: 420px minmax(0, 1fr);
    align-items: start;
    gap: 12px;
  }
  .with-modification.narrow {
    grid-template-columns: minmax(0, 1fr);
  }
  .forms {
    gap: 12px;
  }
  @media (max-width: 1050px) {
    .with-modification {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @media (max-width: 700px) {
    h1 {
      flex-basis: calc(100% - 60px);
      font-size: 16px;
    }
    .primary {
      flex: 1;
    }
  }
</style>
