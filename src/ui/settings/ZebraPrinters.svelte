<!-- The Zebra that takes each roll, through Zebra's Browser Print agent. -->
<script lang="ts">
  import { stockOf } from '../../labels/stocks';
  import { asPdf } from '../../model/job';
  import { KIND_IDS, isSheet, rollKey, type Zebra } from '../../model/marking/printers';
  import { printerOf, zebraOf } from '../../model/settings';
  import { counted } from '../../model/values/text';
  import { groupedBy } from '../../model/values/groups';
  import { listZebras, zebraName } from '../print/agent';
  import { plainCause } from '../shell/messages.svelte';
  import { jobNow, settings } from '../shell/settings.svelte';
  import { KIND_CAPTIONS } from './captions';
  import { printTestPage } from './test-page';

  const { usesBrowserPrint, zebras = {} } = $derived(settings.current);
  const isOn = $derived(!!usesBrowserPrint);
  const rolls = $derived.by(() => {
    const plain = asPdf(jobNow()).settings;
    const kinds = KIND_IDS.filter((kind) => !isSheet(printerOf(plain, kind).stock));
    return groupedBy(kinds, (kind) => rollKey(printerOf(plain, kind))).map((own) => ({
      kinds: own,
      printer: printerOf(plain, own[0]),
    }));
  });

  let found = $state.raw<Zebra[]>();
  let fault = $state('');
  let looks = $state(1);
  $effect(() => {
    if (!isOn || !looks) return;
    const stop = new AbortController();
    found = undefined;
    fault = '';
    listZebras(stop.signal).then(
      (listedNow) => (found = listedNow),
      (cause) => stop.signal.aborted || (fault = plainCause(cause)),
    );
    return () => stop.abort();
  });

  function choose(roll: string, uid: string): void {
    const zebra = found?.find((one) => one.uid === uid);
    const others = Object.entries(zebras).filter(([key]) => key !== roll);
    settings.change({ zebras: Object.fromEntries(zebra ? [...others, [roll, zebra]] : others) });
  }
</script>

<section class="card stack" aria-label="Zebra printers">
  <h2>Zebra printers</h2>
  <label class="inline">
    <input
      type="checkbox"
      checked={isOn}
      onchange={({ currentTarget }) => settings.change({ usesBrowserPrint: currentTarget.checked })}
    />Print straight to Zebras, with no dialog
  </label>
  <p class="muted small">
    This needs Zebra's free Browser Print program on this computer. One press then sends each kind of label to
    its own printer.
  </p>
  {#if isOn}
    <div class="row">
      <span class="grow" class:error={fault} aria-live="polite">
        {fault ||
          (found ? `Browser Print lists ${counted(found.length, 'printer')}.` : 'Looking for printers…')}
      </span>
      <button onclick={() => looks++}>Look again</button>
    </div>
    {#each rolls as { kinds, printer } (rollKey(printer))}
      {@const roll = rollKey(printer)}
      {@const name = `${stockOf(printer.stock).name}, ${printer.dpi} dpi`}
      {@const chosen = zebraOf(settings.current, roll)}
      <div class="row bottom">
        <div class="field grow">
          <label class="caption" for="zebra-{roll}">{name}</label>
          <select
            id="zebra-{roll}"
            value={chosen?.uid ?? ''}
            onchange={({ currentTarget }) => choose(roll, currentTarget.value)}
          >
            <option value="">The print dialog</option>
            {#if chosen && !found?.some(({ uid }) => uid === chosen.uid)}
              <option value={chosen.uid}>{zebraName(chosen)}{found ? ' (not found)' : ''}</option>
            {/if}
            {#each found ?? [] as zebra, i (i)}<option value={zebra.uid}>{zebraName(zebra)}</option>{/each}
          </select>
        </div>
        <button
          disabled={!chosen}
          aria-label="Send a test page on {name}"
          onclick={() => printTestPage(kinds[0])}
        >
          Send a test page
        </button>
      </div>
      <p class="muted small kinds">{kinds.map((kind) => KIND_CAPTIONS[kind]).join(', ')}</p>
    {:else}
      <p class="muted">A Zebra takes rolls. Choose a roll stock above.</p>
    {/each}
  {/if}
</section>

<style>
  .kinds {
    margin-top: -7px;
  }
</style>
